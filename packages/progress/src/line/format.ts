import { pad, sanitize } from '@org/color/text';
import { DefinitionError } from '@org/goutil/internal/terminal';
import type { ProgressOptions } from '../options.js';
import { type View, WIDGETS } from './widgets.js';

export type Widgets = ReadonlyMap<string, (view: View) => string>;

const PLACEHOLDER = /\{@([\w-]+)(?::(-?)(\d{1,3})s?)?\}( ?)/g;

/** The built-in widgets and the user's. */
export function widgetsWith(custom: ProgressOptions['widgets'] = {}): Widgets {
  const widgets = new Map<string, (view: View) => string>(Object.entries(WIDGETS));
  for (const [name, widget] of Object.entries(custom)) {
    if (typeof widget !== 'function') throw new DefinitionError(`The widget "${name}" must be a function.`);
    widgets.set(name, ({ status, current, total, percent, elapsed, remaining, speed, message }) => {
      try {
        const text = widget({ status, current, total, percent, elapsed, remaining, speed, message });
        return sanitize(String(text), { keepStyles: true });
      } catch (error) {
        // Thrown from the drawing timer, it would end the work that is only being shown.
        return sanitize(`[${name}: ${String(error)}]`);
      }
    });
  }
  return widgets;
}

export function checkFormat(format: string, widgets: Widgets): void {
  if (typeof format !== 'string') throw new DefinitionError('format must be a string.');
  if (format.includes('\n')) throw new DefinitionError('format must be one line. For several lines, use multi().');
  const rest = format.replace(PLACEHOLDER, (_, name: string) => {
    if (widgets.has(name)) return '';
    throw new DefinitionError(`format has the unknown widget {@${name}}. Known: ${[...widgets.keys()].join(', ')}.`);
  });
  const malformed = /\{@[^}]*\}?/.exec(rest);
  if (malformed) {
    throw new DefinitionError(
      `format has the malformed widget ${malformed[0]}. Write {@name}, {@name:4s} or {@name:-4s}.`,
    );
  }
}

/** Fills in the widgets. One that is empty takes the space after it along. */
export function fillFormat(format: string, widgets: Widgets, view: View): string {
  const line = format.replace(PLACEHOLDER, (_, name: string, minus: string, columns = '0', space: string) => {
    const text = pad(widgets.get(name)?.(view) ?? '', Number(columns), { align: minus ? 'left' : 'right' });
    return text && text + space;
  });
  return line.trimEnd();
}
