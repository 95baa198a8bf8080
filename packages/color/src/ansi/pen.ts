import { LINK_CODE, linkCode, matchAt, STYLE_CODE, settingsOf, styleCode } from './codes.js';

export const RESET = 0;
const END_FOREGROUND = 39;
export const END_BACKGROUND = 49;
const END_UNDERLINE_COLOR = 59;
const LAST_SETTING = 107;

const STYLE_ENDS: Readonly<Record<number, number>> = {
  1: 22,
  2: 22,
  3: 23,
  4: 24,
  5: 25,
  6: 25,
  7: 27,
  8: 28,
  9: 29,
  21: 24,
  53: 55,
  58: END_UNDERLINE_COLOR,
};
const ENDS = new Set([...Object.values(STYLE_ENDS), END_FOREGROUND, END_BACKGROUND]);

/** The setting that turns the given one off. */
export function endOf(setting: number): number {
  if ((setting >= 30 && setting <= 38) || (setting >= 90 && setting <= 97)) return END_FOREGROUND;
  if ((setting >= 40 && setting <= 48) || (setting >= 100 && setting <= 107)) return END_BACKGROUND;
  return STYLE_ENDS[setting] ?? RESET;
}

/** Settings with the same slot replace each other: a colour replaces a colour, while dim adds to bold. */
export function slotOf(setting: number): number {
  const end = endOf(setting);
  return end === END_FOREGROUND || end === END_BACKGROUND ? end : setting;
}

/** Follows the escape codes of a text, to know the styles and the link that are in force. */
export class Pen {
  readonly #slots = new Map<number, { setting: string; end: number }>();
  #link = '';

  get inLink(): boolean {
    return this.#link !== '';
  }

  /** The codes that put the styles and the link in force. */
  get opening(): string {
    return Array.from(this.#slots.values(), ({ setting }) => styleCode(setting)).join('') + this.#link;
  }

  /** The codes that end the styles and the link. */
  get closing(): string {
    const ends = new Set(Array.from(this.#slots.values(), ({ end }) => styleCode(end)));
    return (this.inLink ? linkCode('') : '') + [...ends].reverse().join('');
  }

  follow(code: string): void {
    const style = matchAt(STYLE_CODE, code, 0);
    if (style) for (const setting of settingsOf(style[1] as string)) this.#set(setting);
    const link = matchAt(LINK_CODE, code, 0);
    if (link) this.#link = link[1] ? code : '';
  }

  #set(setting: string): void {
    const number = Number.parseInt(setting, 10);
    if (number === RESET) this.#slots.clear();
    else if (ENDS.has(number)) {
      for (const [slot, { end }] of this.#slots) if (end === number) this.#slots.delete(slot);
    } else if (number <= LAST_SETTING) this.#slots.set(slotOf(number), { setting, end: endOf(number) });
  }
}
