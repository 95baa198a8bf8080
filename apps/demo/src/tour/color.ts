import { createColor } from '@org/color';
import { defineCommand } from '@org/gcli';
import { list } from '@org/gcli/show';
import { print } from '../commands/print.js';

const COLORS = ['red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'gray'] as const;
const STYLES = ['bold', 'dim', 'italic', 'underline', 'inverse', 'strikethrough'] as const;
const THEMES = ['info', 'note', 'warn', 'error', 'danger', 'success', 'primary', 'question'] as const;
const SHADES = 36;

export default defineCommand({
  name: 'color',
  help: 'Set FORCE_COLOR to 1, 2 or 3 to see how colours are reduced.',
  async run({ io }) {
    const { color, render, markup, themes, level } = createColor({ io });
    const strip = (paint: (at: number) => string): string =>
      Array.from({ length: SHADES }, (_, at) => paint(at)).join('');
    const samples = {
      Level: `${level} of 3`,
      Colours: COLORS.map((name) => color[name](name)).join(' '),
      Styles: STYLES.map((name) => color[name](name)).join(' '),
      Indexed: strip((at) => color.ansi256(124 + at)('█')),
      RGB: strip((at) => color.rgb(255 - at * 7, 120, at * 7)('█')),
      Themes: THEMES.map((name) => themes[name](name)).join(' '),
      Tags: render('<suc>they <us>nest</> and</> <fg=yellow;op=bold>take attributes</>'),
      Values: markup`<info>stay text:</> ${'<red>not a tag</>'}`,
      Link: color.link('an example', 'https://example.com'),
    };
    await print(`${list(samples, { io })}\n\n`, io);
    themes.info.tips('a tip');
    themes.warn.prompt('a prompt');
    themes.error.block('a block');
  },
});
