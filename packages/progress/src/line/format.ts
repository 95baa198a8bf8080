import { pad, sanitize } from '@org/color/text';
import { DefinitionError } from '@org/goutil/internal/terminal';
import type { ProgressOptions, ProgressState } from '../options.js';
import { type View, WIDGETS } from './widgets.js';

export type CustomWidgets = NonNullable<ProgressOptions['widgets']>;

const PLACEHOLDER = /\{@([\w-]+)(?::(-?)(\d{1,3})s?)?\}( ?)/g;

export function checkWidgets(widgets: CustomWidgets): void {
  for (const [name, widget] of Object.entries(widgets)) {
    if (typeof widget !== 'function') throw new DefinitionError(`The widget "${name}" must be a function.`);
  }
}

/** The text of each of the user's widgets. */
export function runWidgets(widgets: CustomWidgets, state: ProgressState): Map<string, string> {
  const textOf = (name: string, widget: CustomWidgets[string]): string => {
    try {
      return sanitize(String(widget(state)), { keepStyles: true });
    } catch (error) {
      // Thrown from the drawing timer, it would end the work that is only being shown.
      return sanitize(`[${name}: ${String(error)}]`);
    }
  };
  return new Map(Object.entries(widgets).map(([name, widget]) => [name, textOf(name, widget)]));
}

export function checkFormat(format: string, custom: CustomWidgets): void {
  const known = Object.keys({ ...WIDGETS, ...custom });
  if (typeof format !== 'string') throw new DefinitionError('format must be a string.');
  if (format.includes('\n')) throw new DefinitionError('format must be one line. For several lines, use multi().');
  const rest = format.replace(PLACEHOLDER, (_, name: string) => {
    if (known.includes(name)) return '';
    throw new DefinitionError(`format has the unknown widget {@${name}}. Known: ${known.join(', ')}.`);
  });
  const malformed = /\{@[^}]*\}?/.exec(rest);
  if (malformed) {
    throw new DefinitionError(
      `format has the malformed widget ${malformed[0]}. Write {@name}, {@name:4s} or {@name:-4s}.`,
    );
  }
}

/** Fills in the widgets. One that is empty takes the space after it along. */
export function fillFormat(format: string, custom: ReadonlyMap<string, string>, view: View): string {
  const line = format.replace(PLACEHOLDER, (_, name: string, minus: string, columns = '0', space: string) => {
    const value = custom.get(name) ?? WIDGETS[name as keyof typeof WIDGETS](view);
    const text = pad(value, Number(columns), { align: minus ? 'left' : 'right' });
    return text && text + space;
  });
  return line.trimEnd();
}
