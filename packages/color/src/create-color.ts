import { DefinitionError } from '@org/goutil/internal/terminal';
import { type ColorOptions, createOutput } from './host/output.js';
import { createStyle, lookOf, type Style } from './styles/chain.js';
import type { ColorLevel, Look } from './styles/look.js';
import { createTheme, THEME_LOOKS, type Theme, type ThemeName } from './styles/themes.js';
import { asPlainText } from './tags/escape.js';
import { lookOfTag } from './tags/names.js';
import { Renderer } from './tags/renderer.js';

/** Styles, tags and themes for one stream. Its functions also work when they are taken off it. */
export interface Colorizer {
  /** The level that colours are reduced to. */
  readonly level: ColorLevel;
  /** The start of every chain of styles. */
  readonly color: Style;
  /** The themes, by name. */
  readonly themes: Readonly<Record<ThemeName, Theme>>;
  /** Turns tags such as `<info>…</>` into styles. */
  render(text: string): string;
  /** Like `render`, for a template whose values stay text. */
  markup(template: TemplateStringsArray, ...values: unknown[]): string;
  /** Writes tagged text and then the values, whose tags stay text. It also takes a template, as `markup` does. */
  print(text?: string | TemplateStringsArray, ...values: unknown[]): void;
  /** Like `print`, and ends the line. */
  println(text?: string | TemplateStringsArray, ...values: unknown[]): void;
  /** Adds or replaces a theme and its tag. Give a style, or what a tag would hold, such as `'fg=white;bg=blue'`. */
  addTheme(name: string, style: Style | string): Theme;
}

const isTemplate = (value: unknown): value is TemplateStringsArray => Array.isArray(value) && 'raw' in value;

function checkThemeName(name: string): void {
  if (typeof name !== 'string' || !/^[a-z][\w-]{0,63}$/i.test(name)) {
    throw new DefinitionError(
      `The theme name ${JSON.stringify(name)} must be a letter and up to 63 letters, digits, _ or -.`,
    );
  }
  if (lookOfTag(name)) throw new DefinitionError(`The theme name "${name}" is taken by a colour or style.`);
}

/** Makes styles, tags and themes for a stream, or for a fixed level. */
export function createColor(options: ColorOptions = {}): Colorizer {
  const output = createOutput(options);
  const looks = new Map<string, Look>();
  const themes = {} as Record<ThemeName, Theme>;

  // A theme is made when it is first read, because that detects the level.
  function defineTheme(name: string, look: Look): void {
    let theme: Theme | undefined;
    looks.set(name, look);
    const get = (): Theme => (theme ??= createTheme(name, look, output));
    Object.defineProperty(themes, name, { get, enumerable: true, configurable: true });
  }
  for (const [name, look] of Object.entries(THEME_LOOKS)) defineTheme(name, look);

  function renderParts(parts: readonly (string | undefined)[], values: readonly unknown[], raw = parts): string {
    const renderer = new Renderer(output.level, looks);
    parts.forEach((part, index) => {
      // A part with an invalid escape, such as `C:\users`, exists only in raw form.
      renderer.addTagged(String(part ?? raw[index]));
      if (index < values.length) renderer.addText(asPlainText(values[index]));
    });
    return renderer.finish();
  }

  const render = (text: string): string => renderParts([text], []);
  const markup: Colorizer['markup'] = (template, ...values) => {
    if (!isTemplate(template))
      throw new TypeError('markup takes a template: markup`<b>…</>`. For a string, use render.');
    return renderParts(template, values, template.raw);
  };
  const compose = (text: unknown = '', ...values: unknown[]): string =>
    output.show(
      isTemplate(text) ? [markup(text, ...values)] : [typeof text === 'string' ? render(text) : text, ...values],
    );

  return {
    get level() {
      return output.level;
    },
    color: createStyle([], output),
    themes,
    render,
    markup,
    print: (...values) => output.write(compose(...values)),
    println: (...values) => output.write(`${compose(...values)}\n`),
    addTheme(name, style) {
      checkThemeName(name);
      const look = typeof style === 'string' ? (looks.get(style) ?? lookOfTag(style)) : lookOf(style);
      if (!look) {
        throw new DefinitionError(`The theme "${name}" needs a style, such as color.red.bold or 'fg=red;op=bold'.`);
      }
      defineTheme(name, look);
      return themes[name as ThemeName];
    },
  };
}
