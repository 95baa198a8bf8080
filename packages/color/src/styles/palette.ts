import type { Setting } from './look.js';

export const COLORS = {
  black: 30,
  red: 31,
  green: 32,
  yellow: 33,
  blue: 34,
  magenta: 35,
  cyan: 36,
  white: 37,
  gray: 90,
  lightRed: 91,
  lightGreen: 92,
  lightYellow: 93,
  lightBlue: 94,
  lightMagenta: 95,
  lightCyan: 96,
  lightWhite: 97,
} as const;

export const MODIFIERS = {
  bold: 1,
  dim: 2,
  italic: 3,
  underline: 4,
  blink: 5,
  inverse: 7,
  hidden: 8,
  strikethrough: 9,
} as const;

/** The name of one of the 16 colours, of its background form, or of a style such as `bold`. */
export type StyleName = keyof typeof COLORS | `bg${Capitalize<keyof typeof COLORS>}` | keyof typeof MODIFIERS;

/** Starts a 256 or RGB foreground. */
const EXTENDED = 38;
export const INDEXED = 5;
export const RGB = 2;
export const TO_BACKGROUND = 10;

const isByte = (value: number): boolean => Number.isInteger(value) && value >= 0 && value <= 255;

export function asBackground([first, ...rest]: Setting): Setting {
  return [first + TO_BACKGROUND, ...rest];
}

export function indexedColor(index: number): Setting | undefined {
  return isByte(index) ? [EXTENDED, INDEXED, index] : undefined;
}

export function rgbColor(...channels: number[]): Setting | undefined {
  return channels.length === 3 && channels.every(isByte) ? [EXTENDED, RGB, ...channels] : undefined;
}

export function hexColor(hex: string): Setting | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(hex)?.[1];
  if (!digits) return undefined;
  const value = Number.parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16);
  return rgbColor(value >> 16, (value >> 8) & 255, value & 255);
}
