import { randomUUID } from 'node:crypto';

/** JSON leaves these as they are, but a terminal may obey them. */
const CONTROLS = /[\u007f-\u009f]/g;

function withBigInts(value: unknown, indent: number): string {
  const mark = randomUUID();
  const text = JSON.stringify(value, (_key, item) => (typeof item === 'bigint' ? mark + item : item), indent);
  return text.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1');
}

/** A value as JSON, in which a bigint is a number with all its digits. */
export function jsonText(value: unknown, indent = 0): string {
  let text: string;
  try {
    text = JSON.stringify(value, undefined, indent);
  } catch {
    text = withBigInts(value, indent);
  }
  return text.replace(CONTROLS, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}
