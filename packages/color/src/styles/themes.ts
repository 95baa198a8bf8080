import type { Output } from '../host/output.js';
import { createStyle, type Style } from './chain.js';
import type { Look } from './look.js';
import { asBackground, COLORS, MODIFIERS } from './palette.js';

/** A named style, which can also print a message under its name. */
export interface Theme extends Style {
  /** Prints a styled label, such as `INFO: `, and a plain message. */
  tips(...values: unknown[]): void;
  /** Prints the label and the message, both styled. */
  prompt(...values: unknown[]): void;
  /** Prints the label, and the message indented under it, both styled. */
  block(...values: unknown[]): void;
}

/** The name of a built-in theme. */
export type ThemeName =
  | 'info'
  | 'note'
  | 'notice'
  | 'warn'
  | 'warning'
  | 'error'
  | 'err'
  | 'danger'
  | 'success'
  | 'suc'
  | 'comment'
  | 'primary'
  | 'secondary'
  | 'question'
  | 'debug'
  | 'light';

const bold = (color: number): Look => [[MODIFIERS.bold], [color]];
const whiteOn = (color: number): Look => [[COLORS.white], asBackground([color])];

export const THEME_LOOKS: Readonly<Record<ThemeName, Look>> = {
  info: [[COLORS.green]],
  note: bold(COLORS.lightCyan),
  notice: bold(COLORS.cyan),
  warn: bold(COLORS.yellow),
  warning: bold(COLORS.yellow),
  error: whiteOn(COLORS.red),
  err: whiteOn(COLORS.red),
  danger: bold(COLORS.red),
  success: bold(COLORS.green),
  suc: bold(COLORS.green),
  comment: [[COLORS.yellow]],
  primary: [[COLORS.blue]],
  secondary: [[COLORS.gray]],
  question: [[COLORS.magenta]],
  debug: [[COLORS.cyan]],
  light: whiteOn(COLORS.black),
};

const FULL_NAMES = new Map([
  ['err', 'error'],
  ['suc', 'success'],
]);

export function createTheme(name: string, look: Look, output: Output): Theme {
  const style = createStyle(look, output);
  const label = `${(FULL_NAMES.get(name) ?? name).toUpperCase()}:`;
  return Object.assign(style, {
    tips: (...values: unknown[]) => output.write(`${style(`${label} `)}${output.show(values)}\n`),
    prompt: (...values: unknown[]) => output.write(`${style(`${label} ${output.show(values)}`)}\n`),
    block: (...values: unknown[]) =>
      output.write(`${style(`${label}\n${output.show(values)}`.replaceAll('\n', '\n '))}\n`),
  });
}
