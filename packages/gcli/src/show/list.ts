import { pad, width } from '@org/color/text';
import { type Entry, outline, titled } from './outline.js';
import { hanging, type ShowOptions, surfaceOf } from './surface.js';

/** Options of `list`. */
export interface ListOptions extends ShowOptions {
  /** A heading, under which the list is indented. */
  title?: string | undefined;
  /** Numbers the items of arrays from 1, instead of giving them bullets. */
  ordered?: boolean | undefined;
}

const INDENT = '  ';

/** Shows an array with bullets, and an object or a map as aligned keys and values. Nested data is indented. */
export function list(data: unknown, options: ListOptions = {}): string {
  const surface = surfaceOf(options);
  const { color, maxWidth } = surface;
  const lines: string[] = [];

  /** `lead` starts the first line in place of the indent, so that a record begins beside its bullet. */
  function add(entries: readonly Entry[], indent: string, lead = indent): void {
    // A key that would squeeze its value, or has several lines, gets its value under it.
    const sharesLine = ({ key = '', children }: Entry): boolean =>
      children.length === 0 && !key.includes('\n') && width(key) <= (maxWidth - indent.length) / 2;
    const keyWidth = entries.filter(sharesLine).reduce((most, { key = '' }) => Math.max(most, width(key)), 0);
    for (const [at, entry] of entries.entries()) {
      const { key, text, children } = entry;
      const start = at === 0 ? lead : indent;
      if (key === undefined) {
        const mark = options.ordered ? `${at + 1}.`.padStart(`${entries.length}.`.length) : surface.unicode ? '•' : '*';
        const [first, others] = [`${start}${color.dim(mark)} `, `${indent}${' '.repeat(mark.length)} `];
        if (children.length > 0) add(children, others, first);
        else lines.push(hanging(first, others, text, surface));
      } else if (sharesLine(entry)) {
        const others = indent + ' '.repeat(keyWidth) + INDENT;
        lines.push(hanging(start + pad(color.cyan(key), keyWidth) + INDENT, others, text, surface));
      } else {
        lines.push(hanging(start, indent, color.cyan(key), surface));
        if (text !== '') lines.push(hanging(indent + INDENT, indent + INDENT, text, surface));
        add(children, indent + INDENT);
      }
    }
  }

  add(outline(data, surface), options.title ? INDENT : '');
  return titled(options.title, lines, surface);
}
