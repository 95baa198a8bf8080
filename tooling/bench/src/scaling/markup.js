import { createColor, escape as escapeTags, strip } from '@org/color';
import { sanitize, truncate, width, wrap } from '@org/color/text';
import { holdLinearOnText } from './texts.js';

const { render, markup, color } = createColor({ level: 3 });

/** @type {import('./texts.js').Shape[]} */
const TAGS = [
  ['', '<', ''],
  ['<', 'a', ''],
  ['', '<red', ''],
  ['', '<fg=red;', ''],
  ['<', 'op=bold;', 'fg=red>x'],
  ['', '\\', '<'],
  ['', '</>', ''],
  ['', '<red>x', ''],
  ['', '<red><b>x y', ''],
  ['', '<red><bg=blue>x\n', ''],
  ['', '<red>x</b>', ''],
  ['', '<red><b>x</>', ''],
  ['', '\x1b[', ''],
  ['\x1b[', '1;', ''],
  ['', '\x1b[31mx ', ''],
  ['', '\x1b[1m\x1b[38;5;1mx\n', ''],
  ['', '\x1b]8;;', ''],
  ['', 'a', ''],
  ['a', ' ', 'b'],
  ['e', '\u0301', ''],
  ['', '👩‍', ''],
  ['', '漢', ''],
];

/** @param {string} text Each tag that it leaves open is closed at the end, innermost first. */
const nested = (text) => text + '</>'.repeat(text.split('>').length);

export const run = () =>
  holdLinearOnText(
    'text functions',
    [
      ['render', render],
      ['render, nested', (text) => render(nested(text))],
      ['markup', (text) => markup`<red>${text}</>`],
      ['a style', color.red.bold],
      ['escape', escapeTags],
      ['strip', strip],
      ['sanitize', (text) => sanitize(text)],
      ['width', width],
      ['truncate', (text) => truncate(text, text.length >> 2)],
      ['wrap', (text) => wrap(text, 40)],
      ['wrap of render', (text) => wrap(render(text), 40)],
      ['wrap of render, nested', (text) => wrap(render(nested(text)), 40)],
    ],
    TAGS,
  );
