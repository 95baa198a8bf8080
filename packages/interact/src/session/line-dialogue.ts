import { LONGEST_ANSWER, type Reader } from '../input/reader.js';
import { cancelledBy, type Dialogue, type Fail, tooLong } from './dialogue.js';
import { plainView } from './plain-view.js';
import { watchProcess } from './signals.js';
import type { Asking } from './view.js';

const NEWLINE = 0x0a;

/** Takes one line for each try: from a pipe, or from a terminal that edits the line itself. */
export function lineDialogue<Value>(asking: Asking<Value>, reader: Reader, fail: Fail): Dialogue<Value> {
  const { io, question } = asking;
  let parts: Buffer[] = [];
  let length = 0;
  let gotNewline = false;
  const view = plainView(asking, () => gotNewline && Boolean(io.stdin.isTTY && io.stderr.isTTY));
  const stopWatching = io.stdin.isTTY ? watchProcess((cause) => fail(cancelledBy(cause))) : undefined;

  /** Collects input until the line is whole or too long, and tells whether it is. */
  function collect(): boolean {
    for (let chunk = reader.take(); chunk; chunk = reader.take()) {
      const end = chunk.indexOf(NEWLINE);
      gotNewline = end !== -1;
      const part = gotNewline ? chunk.subarray(0, end + 1) : chunk;
      reader.giveBack(chunk.subarray(part.length));
      parts.push(part);
      length += part.length;
      if (gotNewline || length > LONGEST_ANSWER) return true;
    }
    return reader.ended;
  }

  return {
    async ask(problem) {
      view.begin(problem);
      gotNewline = false;
      while (!collect()) await new Promise<void>((wake) => reader.listen(wake));
      if (length > LONGEST_ANSWER) throw tooLong();
      if (length === 0) return undefined;
      // TextDecoder also drops the byte order mark that Windows tools put first.
      const line = new TextDecoder().decode(Buffer.concat(parts)).replace(/\r?\n?$/, '');
      parts = [];
      length = 0;
      return question.parse(line);
    },
    close(ending) {
      stopWatching?.();
      reader.giveBack(Buffer.concat(parts));
      view.end(ending);
    },
  };
}
