import type { Io, OutputStream } from '@org/goutil/internal/terminal';
import { strip } from '../ansi/codes.js';

/** Gets each chunk with the function that writes it, and returns what that returns. */
type Around = (chunk: unknown, write: () => boolean) => boolean;

function wrapWrite(stream: OutputStream, around: Around): () => void {
  const ownWrite = Object.getOwnPropertyDescriptor(stream, 'write');
  const original = stream.write;
  let active = true;
  const wrapper = (...values: unknown[]): boolean => {
    const write = (): boolean => Reflect.apply(original, stream, values);
    return active ? around(values[0], write) : write();
  };
  stream.write = wrapper;
  return () => {
    active = false;
    // If somebody has wrapped this wrapper since, it has to stay, and only passes writes on.
    if (stream.write !== wrapper) return;
    if (ownWrite) Object.defineProperty(stream, 'write', ownWrite);
    else Reflect.deleteProperty(stream, 'write');
  };
}

/**
 * Has `around` carry out each write to the host's terminals, so that live output can make way for it.
 * @returns a function that ends this.
 */
export function interceptWrites({ stdout, stderr }: Pick<Io, 'stdout' | 'stderr'>, around: Around): () => void {
  const terminals = new Set([stderr, stdout].filter((stream) => stream.isTTY));
  const undos = Array.from(terminals, (stream) => wrapWrite(stream, around));
  return () => {
    for (const undo of undos) undo();
  };
}

/** Whether a chunk leaves the cursor in the middle of a line, or `undefined` if it shows nothing. */
export function endsMidLine(chunk: unknown): boolean | undefined {
  const text = chunk instanceof Uint8Array ? new TextDecoder().decode(chunk) : String(chunk);
  const visible = text.endsWith('\n') ? '\n' : strip(text);
  return visible === '' ? undefined : !/\n\r?$/.test(visible);
}
