import { matchAt, STYLE_CODE, settingsOf, styleCode } from '../ansi/codes.js';
import { END_FOREGROUND, endOf, RESET } from '../ansi/pen.js';
import type { ColorLevel, Look } from './look.js';
import { reduce } from './reduce.js';

export type Paint = (text: unknown) => string;

const BRACKET = 91;
const LETTER_M = 109;
const DIGIT_ZERO = 48;
const SHORT_CODE_LENGTH = 5;
const SHORT_SETTINGS = 100;

/** The setting of a code with two digits, or -1. Nearly all have two, and this is much faster than a pattern. */
function shortSettingAt(text: string, at: number): number {
  if (text.charCodeAt(at + 4) !== LETTER_M || text.charCodeAt(at + 1) !== BRACKET) return -1;
  const tens = text.charCodeAt(at + 2) - DIGIT_ZERO;
  const ones = text.charCodeAt(at + 3) - DIGIT_ZERO;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : -1;
}

/** Any style code, with what its settings turn off turned on again. */
function withReopenings([code, parameters = '']: RegExpExecArray, reopenings: readonly string[]): string {
  const settings = settingsOf(parameters);
  if (!settings.some((setting) => reopenings[Number(setting)])) return code;
  // In `0;31` the outer style must come back before the red is set.
  return settings.map((setting) => styleCode(setting) + (reopenings[Number(setting)] ?? '')).join('');
}

/** Adds `reopenings[n]` wherever the text holds the setting `n`, from the escape character at `first` on. */
function restore(text: string, first: number, reopenings: readonly string[]): string {
  let result = '';
  let done = 0;
  for (let at = first; at !== -1; at = text.indexOf('\x1b', Math.max(done, at + 1))) {
    const setting = shortSettingAt(text, at);
    if (setting === -1) {
      const code = matchAt(STYLE_CODE, text, at);
      if (!code) continue;
      result += text.slice(done, at) + withReopenings(code, reopenings);
      done = at + code[0].length;
    } else if (reopenings[setting] !== '') {
      // A colour replaces a colour, so the inner one need not end first.
      result += text.slice(done, setting >= END_FOREGROUND ? at : at + SHORT_CODE_LENGTH) + reopenings[setting];
      done = at + SHORT_CODE_LENGTH;
    }
  }
  return result + text.slice(done);
}

/** A new function that gives text this look. */
export function createPaint(look: Look, level: ColorLevel): Paint {
  if (level === 0 || look.length === 0) return (text) => String(text);
  const codes = look.map((setting) => styleCode(reduce(setting, level).join(';')));
  const ends = look.map(([first]) => endOf(first));
  // `join` makes flat strings, which are quicker to copy than ones built with `+`.
  const opening = codes.join('');
  const closing = [...new Set(ends)].reverse().map(styleCode).join('');
  const reopenings = new Array<string>(SHORT_SETTINGS).fill('');
  for (const [index, end] of ends.entries()) reopenings[end] += codes[index] as string;
  reopenings[RESET] = opening;

  return (value) => {
    const text = typeof value === 'string' ? value : String(value);
    if (text.length === 0) return text;
    const firstCode = text.indexOf('\x1b');
    const hasLines = text.indexOf('\n') !== -1;
    const inner = firstCode === -1 ? text : restore(text, firstCode, reopenings);
    return opening + (hasLines ? inner.replace(/\r?\n/g, `${closing}$&${opening}`) : inner) + closing;
  };
}
