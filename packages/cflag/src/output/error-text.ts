import { inspect } from 'node:util';
import { createColor } from '@org/color';
import { sanitize } from '@org/color/text';
import { type Io, toBool } from '@org/goutil/internal/terminal';

function messageOf(error: unknown): string {
  if (typeof error === 'string') return error;
  const { message, errors } = Object(error) as { message?: unknown; errors?: unknown };
  if (typeof message !== 'string') return inspect(error);
  // A failed connection is an AggregateError with no message of its own.
  return message || (Array.isArray(errors) ? errors.map(messageOf).join('\n') : String(error));
}

/** What stderr gets for an error. With `helpOf`, it ends by pointing to that command's help. */
export function formatError(error: unknown, io: Io, helpOf: readonly string[] | undefined): string {
  const { color } = createColor({ io, stream: 'stderr' });
  const lines = [messageOf(error)];
  if (helpOf) lines.push(`Run "${helpOf.join(' ')} --help" for usage.`);
  if (toBool(io.env.DEBUG) && error instanceof Error) lines.push(inspect(error));
  return `${color.bold.red('error:')} ${sanitize(lines.join('\n'), { keepNewlines: true, keepTabs: true })}\n`;
}
