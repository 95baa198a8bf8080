import type { Surface } from './surface.js';

/** The left end, the joint and the right end of a horizontal rule. */
export type Joints = readonly [left: string, middle: string, right: string];

export interface Border {
  horizontal: string;
  vertical: string;
  top: Joints;
  middle: Joints;
  bottom: Joints;
}

const PLUSES: Joints = ['+', '+', '+'];
const ASCII: Border = { horizontal: '-', vertical: '|', top: PLUSES, middle: PLUSES, bottom: PLUSES };
const BOX: Border = {
  horizontal: '─',
  vertical: '│',
  top: ['┌', '┬', '┐'],
  middle: ['├', '┼', '┤'],
  bottom: ['└', '┴', '┘'],
};
const ROUNDED: Border = { ...BOX, top: ['╭', '┬', '╮'], bottom: ['╰', '┴', '╯'] };

export function borderOf({ unicode }: Surface, style = 'box'): Border {
  if (!unicode) return ASCII;
  return style === 'rounded' ? ROUNDED : BOX;
}

/** A horizontal rule over cells of these widths, each with a space on both sides. */
export function rule({ horizontal }: Border, [left, middle, right]: Joints, widths: readonly number[]): string {
  return left + widths.map((width) => horizontal.repeat(width + 2)).join(middle) + right;
}
