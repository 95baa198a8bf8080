import { DefinitionError } from '@org/goutil/internal/terminal';
import type { Output } from '../host/output.js';
import { link } from './link.js';
import { type Look, overlay, type Setting } from './look.js';
import { createPaint } from './paint.js';
import { asBackground, COLORS, hexColor, indexedColor, MODIFIERS, rgbColor, type StyleName } from './palette.js';

/** Styles text when it is called, and gives a further style through each of its properties: `color.red.bold('x')`. */
export interface Style extends Readonly<Record<StyleName, Style>> {
  (text: string | number | bigint | boolean | null | undefined): string;
  /** Adds a text colour, with each channel from 0 to 255. */
  rgb(red: number, green: number, blue: number): Style;
  /** Adds a background colour, with each channel from 0 to 255. */
  bgRgb(red: number, green: number, blue: number): Style;
  /** Adds a text colour such as `#0af` or `#00aaff`. */
  hex(hex: string): Style;
  /** Adds a background colour such as `#0af` or `#00aaff`. */
  bgHex(hex: string): Style;
  /** Adds one of the 256 indexed colours as the text colour. */
  ansi256(index: number): Style;
  /** Adds one of the 256 indexed colours as the background. */
  bgAnsi256(index: number): Style;
  /** A hyperlink in this style. Without colour it is `text (url)`. */
  link(text: string, url: string): string;
  /** Writes the values in this style, with spaces between them. Tags in them stay text. */
  print(...values: unknown[]): void;
  /** Like `print`, and ends the line. */
  println(...values: unknown[]): void;
}

const SOURCE = /* @__PURE__ */ Symbol.for('@org/color.style.v1');

interface Source {
  readonly look: Look;
  readonly output: Output;
}

type Member = (source: Source, style: Style) => unknown;

const extend = ({ look, output }: Source, setting: Setting): Style => createStyle(overlay(look, [setting]), output);
const backgroundName = (name: string): string => `bg${name.charAt(0).toUpperCase()}${name.slice(1)}`;

function colorMethods<Values extends unknown[]>(
  name: string,
  parse: (...values: Values) => Setting | undefined,
  expected: string,
): Record<string, Member> {
  const read = (values: Values): Setting => {
    const setting = parse(...values);
    if (setting) return setting;
    const given = values.map((value) => (typeof value === 'string' ? JSON.stringify(value) : String(value)));
    throw new DefinitionError(`${name}(${given.join(', ')}) is not a colour: expected ${expected}.`);
  };
  return {
    [name]:
      (source) =>
      (...values: Values) =>
        extend(source, read(values)),
    [backgroundName(name)]:
      (source) =>
      (...values: Values) =>
        extend(source, asBackground(read(values))),
  };
}

function createPrototype(): object {
  const members: Record<string, Member> = {
    ...colorMethods('rgb', rgbColor, 'three whole numbers from 0 to 255'),
    ...colorMethods('hex', hexColor, '3 or 6 hex digits, such as #0af'),
    ...colorMethods('ansi256', indexedColor, 'a whole number from 0 to 255'),
    link:
      ({ output }, style) =>
      (text: string, url: string) =>
        style(link(text, url, output.level)),
    print:
      ({ output }, style) =>
      (...values: unknown[]) =>
        output.write(style(output.show(values))),
    println:
      ({ output }, style) =>
      (...values: unknown[]) =>
        output.write(`${style(output.show(values))}\n`),
  };
  for (const [name, code] of Object.entries({ ...COLORS, ...MODIFIERS })) {
    members[name] = (source) => extend(source, [code]);
    if (name in COLORS) members[backgroundName(name)] = (source) => extend(source, asBackground([code]));
  }

  // A member is made when it is first read, and is a plain property from then on.
  const prototype = Object.create(Function.prototype);
  for (const [name, create] of Object.entries(members)) {
    Object.defineProperty(prototype, name, {
      get(this: Style & { [SOURCE]: Source }) {
        const value = create(this[SOURCE], this);
        Reflect.defineProperty(this, name, { value });
        return value;
      },
    });
  }
  return prototype;
}

let prototype: object | undefined;

export function createStyle(look: Look, output: Output): Style {
  prototype ??= createPrototype();
  // The empty style is made on import, which is too early to detect the level.
  const style = Object.setPrototypeOf(createPaint(look, look.length === 0 ? 0 : output.level), prototype);
  style[SOURCE] = { look, output };
  return style;
}

/** The look of a style, also of one from another copy of this package. */
export function lookOf(style: unknown): Look | undefined {
  return (style as { [SOURCE]?: Source } | undefined)?.[SOURCE]?.look;
}
