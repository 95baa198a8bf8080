import type { Check } from './check.js';

const NUMBER = /^([+-]?(?:\d+(?:\.\d+)?|\.\d+))(%|deg|grad|rad|turn)?$/;

/** The three or four arguments of `rgb()` or `hsl()`, in the syntax with commas or the one with spaces. */
function argumentsOf(text: string, name: 'rgb' | 'hsl'): string[] {
  const call = text.length <= 128 && /^(rgb|hsl)a?\((.*)\)$/.exec(text.toLowerCase());
  if (!call || call[1] !== name) return [];
  const inside = (call[2] as string).trim();
  if (inside.includes(',')) return inside.split(/ *, */);
  return /^([^ /]+) +([^ /]+) +([^ /]+)(?: *\/ *([^ /]+))?$/.exec(inside)?.slice(1) ?? [];
}

/** A percentage, or a bare number up to `max`. */
function isAmount(text: string | undefined, max: number): boolean {
  const [, digits, unit] = NUMBER.exec(text ?? '') ?? [];
  return Number(digits) >= 0 && Number(digits) <= (unit === '%' ? 100 : unit ? -1 : max);
}

function endsWell([, , , alpha = '1', ...more]: string[]): boolean {
  return more.length === 0 && isAmount(alpha, 1);
}

function isHSLColor(text: string): boolean {
  const parts = argumentsOf(text, 'hsl');
  const [hue = ''] = parts;
  return NUMBER.test(hue) && !hue.endsWith('%') && isAmount(parts[1], -1) && isAmount(parts[2], -1) && endsWell(parts);
}

export const isHexColor: Check = (text) => /^#?(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text);

export const isRGBColor: Check = (text) => {
  const parts = argumentsOf(text, 'rgb');
  return [0, 1, 2].every((at) => isAmount(parts[at], 255)) && endsWell(parts);
};

export const isCSSColor: Check = (text) => (text[0] === '#' ? isHexColor(text) : isRGBColor(text) || isHSLColor(text));
