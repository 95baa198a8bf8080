import { matchAt, STYLE_CODE, settingsOf, styleCode } from '../ansi/codes.js';
import { endOf, RESET } from '../ansi/pen.js';
import type { ColorLevel, Look } from './look.js';
import { reduce } from './reduce.js';

export type Paint = (text: unknown) => string;

/** For each setting that turns a part of a look off, the codes that turn it on again. */
type Reopenings = readonly (string | undefined)[];

/** Any style code, with what its settings turn off turned on again. */
function withReopenings([code, parameters = '']: RegExpExecArray, reopenings: Reopenings): string {
  const settings = settingsOf(parameters);
  if (!settings.some((setting) => reopenings[Number(setting)])) return code;
  // In `0;31` the outer style must come back before the red is set.
  return settings.map((setting) => styleCode(setting) + (reopenings[Number(setting)] ?? '')).join('');
}

/** Opens the look before the text, and again wherever the text turns it off, from its first escape character on. */
function openThroughout(text: string, first: number, opening: string, reopenings: Reopenings): string {
  // This is the hot path of nesting. A bundler makes top-level constants variables, which V8 cannot fold.
  const bracket = 91;
  const letterM = 109;
  const zero = 48;
  const shortLength = 5;
  const firstColorEnd = 39;
  let result = opening;
  let done = 0;
  for (let at = first; at !== -1; ) {
    const tens = text.charCodeAt(at + 2) - zero;
    const ones = text.charCodeAt(at + 3) - zero;
    const hasTwoDigits = tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9;
    let end = at + shortLength;
    if (hasTwoDigits && text.charCodeAt(at + 4) === letterM && text.charCodeAt(at + 1) === bracket) {
      const setting = tens * 10 + ones;
      const reopening = reopenings[setting];
      if (reopening !== undefined) {
        // A colour replaces a colour, so the inner one need not end first.
        result += text.slice(done, setting >= firstColorEnd ? at : end) + reopening;
        done = end;
      }
    } else {
      const code = matchAt(STYLE_CODE, text, at);
      end = at + (code?.[0].length ?? 1);
      if (code) {
        result += text.slice(done, at) + withReopenings(code, reopenings);
        done = end;
      }
    }
    at = text.indexOf('\x1b', end);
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
  const reopenings: (string | undefined)[] = [];
  for (const [index, end] of ends.entries()) reopenings[end] = (reopenings[end] ?? '') + codes[index];
  reopenings[RESET] = opening;

  return (value) => {
    const text = typeof value === 'string' ? value : String(value);
    if (text.length === 0) return text;
    const firstCode = text.indexOf('\x1b');
    const hasLines = text.indexOf('\n') !== -1;
    const styled = (firstCode === -1 ? opening + text : openThroughout(text, firstCode, opening, reopenings)) + closing;
    return hasLines ? styled.replace(/\r?\n/g, `${closing}$&${opening}`) : styled;
  };
}
