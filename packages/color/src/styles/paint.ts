import { ESC, matchAt, STYLE_CODE, settingsOf, styleCode } from '../ansi/codes.js';
import { END_FOREGROUND, endOf, RESET } from '../ansi/pen.js';
import type { ColorLevel, Look } from './look.js';
import { reduce } from './reduce.js';

export type Paint = (text: unknown) => string;

const BRACKET = 91;
const LETTER_M = 109;
const DIGIT_ZERO = 48;
const SHORT_CODE_LENGTH = 5;

/** Adds `reopenings[n]` wherever the text holds the setting `n`, from the escape character at `first` on. */
function restore(text: string, first: number, reopenings: readonly string[]): string {
  let result = '';
  let done = 0;
  for (let at = first; at !== -1; at = text.indexOf(ESC, at + 1)) {
    const tens = text.charCodeAt(at + 2) - DIGIT_ZERO;
    const ones = text.charCodeAt(at + 3) - DIGIT_ZERO;
    const hasTwoDigits = tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9;
    // Nearly every code has two digits, and reading those by hand is several times faster than a pattern.
    if (hasTwoDigits && text.charCodeAt(at + 4) === LETTER_M && text.charCodeAt(at + 1) === BRACKET) {
      const setting = tens * 10 + ones;
      const reopening = reopenings[setting];
      if (reopening === undefined) continue;
      // A colour replaces a colour, so the inner one need not end first.
      result += text.slice(done, setting >= END_FOREGROUND ? at : at + SHORT_CODE_LENGTH) + reopening;
      done = at + SHORT_CODE_LENGTH;
      continue;
    }
    const code = matchAt(STYLE_CODE, text, at);
    if (!code) continue;
    const settings = settingsOf(code[1] as string);
    if (!settings.some((setting) => reopenings[Number(setting)])) continue;
    // In `0;31` the outer style must come back before the red is set.
    result += text.slice(done, at) + settings.map((one) => styleCode(one) + (reopenings[Number(one)] ?? '')).join('');
    done = at + code[0].length;
  }
  return result + text.slice(done);
}

/** A new function that gives text this look. */
export function createPaint(look: Look, level: ColorLevel): Paint {
  if (level === 0 || look.length === 0) return (text) => String(text);
  const reopenings: string[] = [];
  let opening = '';
  let closing = '';
  for (const setting of look) {
    const code = styleCode(reduce(setting, level).join(';'));
    const end = endOf(setting[0]);
    opening += code;
    if (reopenings[end] === undefined) closing = styleCode(end) + closing;
    reopenings[end] = (reopenings[end] ?? '') + code;
  }
  reopenings[RESET] = opening;

  return (value) => {
    let text = typeof value === 'string' ? value : String(value);
    if (text === '') return text;
    const firstCode = text.indexOf(ESC);
    const hasLines = text.includes('\n');
    if (firstCode !== -1) text = restore(text, firstCode, reopenings);
    if (hasLines) text = text.replace(/\r?\n/g, `${closing}$&${opening}`);
    return opening + text + closing;
  };
}
