import { isEmpty } from '../values/kinds.js';

const UNITS = ['', 'k', 'm', 'g'];

function tagOf(value: unknown): unknown {
  return (value as { [Symbol.toStringTag]?: unknown } | null | undefined)?.[Symbol.toStringTag];
}

/** A `File`, or the only one of a `FileList`. What an untouched file input gives is none. */
export function fileOf(value: unknown): File | undefined {
  const list = value as ArrayLike<unknown>;
  const file = tagOf(value) === 'FileList' && list.length === 1 ? list[0] : value;
  return tagOf(file) === 'File' && typeof (file as File).name === 'string' && !isEmpty(file)
    ? (file as File)
    : undefined;
}

/** The bytes in `500`, `2MB` or `1.5 KiB`. */
export function bytesOf(size: string): number | undefined {
  const [, amount, prefix = '', binary] = /^(\d+(?:\.\d+)?) ?(?:([kmg])(i)?b|b)?$/i.exec(size) ?? [];
  if (amount === undefined) return undefined;
  const power = UNITS.indexOf(prefix.toLowerCase());
  // Moving the point is exact, where 1.005 * 1000 is not.
  return binary ? Number(amount) * 1024 ** power : Number(`${amount}e${3 * power}`);
}
