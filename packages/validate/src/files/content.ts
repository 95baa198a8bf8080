import { binaryTypes } from './binary.js';
import { asText, textTypes } from './text.js';

/** Enough for any signature, and for the comments before the root of an SVG. */
const HEAD = 16 * 1024;

/** Whether a file's content is one of the wanted types, each written as `image/png`, `image/*` or `png`. */
export async function hasContent(file: File, wanted: readonly string[]): Promise<boolean> {
  // A browser cannot read a file that has changed on disk since it was picked.
  const bytes = await file
    .slice(0, HEAD)
    .arrayBuffer()
    .catch(() => undefined);
  if (!bytes) return false;
  const head = new Uint8Array(bytes);
  const extension = /\.([^./]+)$/.exec(file.name)?.[1]?.toLowerCase() ?? '';
  const text = asText(head);
  const types =
    text === undefined ? binaryTypes(head, extension) : textTypes(text, file.type.split(';')[0] as string, extension);
  // An SVG can hold scripts, so no wildcard lets one in.
  const inFamily = (family: string): boolean =>
    types.some((type) => type.startsWith(family) && type !== 'image/svg+xml');
  return wanted.some((type) => (type.endsWith('/*') ? inFamily(type.slice(0, -1)) : types.includes(type)));
}
