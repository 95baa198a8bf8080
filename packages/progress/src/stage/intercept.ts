import { strip } from '@org/color';
import type { OutputStream } from '@org/goutil/internal/terminal';

/**
 * Calls `around` for each write to the stream, with a function that carries the write out.
 * @returns a function that ends this.
 */
export function intercept(stream: OutputStream, around: (chunk: unknown, write: () => boolean) => boolean): () => void {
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

/** Whether a chunk leaves the cursor in the middle of a line, or `undefined` if it shows nothing. */
export function endsMidLine(chunk: unknown): boolean | undefined {
  const text = chunk instanceof Uint8Array ? new TextDecoder().decode(chunk) : String(chunk);
  const visible = text.endsWith('\n') ? '\n' : strip(text);
  return visible === '' ? undefined : !/\n\r?$/.test(visible);
}
