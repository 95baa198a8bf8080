import { DefinitionError, type Io, resolveIo } from '@org/goutil/internal/terminal';
import { strip } from '../ansi/codes.js';
import { sanitize } from '../ansi/sanitize.js';
import type { ColorLevel } from '../styles/look.js';
import { detectLevel } from './level.js';
import { writeQuietly } from './write.js';

interface TextStream {
  isTTY?: boolean | undefined;
  write(text: string): unknown;
}

/** Where styled text goes, and with how many colours. */
export interface ColorOptions {
  /** 0 for no colour, 1 for 16 colours, 2 for 256, 3 for RGB. By default it is `io.colorLevel`, or else detected. */
  level?: ColorLevel | undefined;
  /** The stream whose level is detected and that is printed to. The default is `'stdout'`. */
  stream?: 'stdout' | 'stderr' | undefined;
  // The kit's `Io`, spelled without Node's types so that a browser project can compile it.
  /** The host. What is missing comes from the process. */
  io?:
    | {
        stdin?: unknown;
        stdout?: TextStream | undefined;
        stderr?: TextStream | undefined;
        env?: Readonly<Record<string, string | undefined>> | undefined;
        interactive?: boolean | undefined;
        colorLevel?: ColorLevel | undefined;
        signal?: unknown;
      }
    | undefined;
}

/** A stream with its level. Neither is looked at before it is needed. */
export interface Output {
  readonly level: ColorLevel;
  /** Values as one message, in which only styles, links, line breaks and tabs act. */
  show(values: readonly unknown[]): string;
  write(text: string): void;
}

function describe(value: unknown): string {
  if (typeof value !== 'object' || value === null || value instanceof Error) return String(value);
  return globalThis.process?.getBuiltinModule?.('node:util').inspect(value) ?? String(value);
}

export function createOutput({ level: givenLevel, stream = 'stdout', io: givenIo }: ColorOptions): Output {
  let level = givenLevel ?? givenIo?.colorLevel;
  if (level !== undefined && ![0, 1, 2, 3].includes(level)) {
    throw new DefinitionError(`The colour level must be 0, 1, 2 or 3, not ${JSON.stringify(level)}.`);
  }
  if (stream !== 'stdout' && stream !== 'stderr') {
    throw new DefinitionError(`The stream must be 'stdout' or 'stderr'. Give a stream object as io.stdout.`);
  }
  const host = (): Io => resolveIo(givenIo as Partial<Io> | undefined);
  return {
    get level() {
      level ??= detectLevel(host(), stream);
      return level;
    },
    show: (values) =>
      sanitize(values.map(describe).join(' '), { keepStyles: true, keepNewlines: true, keepTabs: true }),
    write(styled) {
      const text = this.level === 0 ? strip(styled) : styled;
      const target = host()[stream];
      if (target) writeQuietly(target, text);
      else console[stream === 'stdout' ? 'log' : 'error'](text.replace(/\n$/, ''));
    },
  };
}
