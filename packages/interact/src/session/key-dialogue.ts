import { decodeKey, type Key } from '../input/keys.js';
import { LONGEST_ANSWER, type Reader } from '../input/reader.js';
import type { Reply } from '../question.js';
import type { Ending, Status } from '../render/frame.js';
import { cancelledBy, type Dialogue, type Fail, tooLong } from './dialogue.js';
import { raiseInterrupt, watchProcess } from './signals.js';
import type { Asking, View } from './view.js';

const CTRL_C = '\x03';
const ESCAPE = '\x1b';
/** How long a lone escape byte waits for the rest of a sequence, as in node:readline. */
const ESCAPE_WAIT_MS = 500;

/** Feeds a terminal's keys to the question's state machine. */
export class KeyDialogue<Value> implements Dialogue<Value> {
  readonly #asking: Asking<Value>;
  readonly #reader: Reader;
  readonly #view: View;
  readonly #fail: Fail;
  readonly #wasRaw: boolean;
  readonly #stopWatching: () => void;
  #state: unknown;
  #status: Status = {};
  /** Input that is not yet decoded, one byte a character. */
  #bytes = '';
  #received = 0;
  #escapeTimer: NodeJS.Timeout | undefined;
  /** Set while a try is open. Keys that arrive at other times wait. */
  #reply: ((reply: Reply<Value> | undefined) => void) | undefined;
  #closed = false;

  constructor(asking: Asking<Value>, reader: Reader, view: View, fail: Fail) {
    this.#asking = asking;
    this.#reader = reader;
    this.#view = view;
    this.#fail = fail;
    this.#state = asking.question.start;
    const { stdin, stderr } = asking.io;
    this.#wasRaw = stdin.isRaw === true;
    this.#stopWatching = watchProcess((cause) => this.#cancel(cause));
    stdin.setRawMode?.(true);
    stderr.on('resize', this.#onResize);
    reader.listen(() => this.#receive());
  }

  ask(problem: string | undefined): Promise<Reply<Value> | undefined> {
    const { question } = this.#asking;
    // What cannot be seen cannot be corrected.
    if (question.takes === 'secret') this.#state = question.start;
    this.#status = { problem };
    this.#view.begin(problem);
    return new Promise((resolve) => {
      this.#reply = resolve;
      this.#receive();
    });
  }

  showChecking(): void {
    this.#status = { checking: true };
    this.#draw();
  }

  close(ending: Ending): void {
    if (this.#closed) return;
    this.#closed = true;
    const { stdin, stderr } = this.#asking.io;
    clearTimeout(this.#escapeTimer);
    stderr.off('resize', this.#onResize);
    this.#reader.giveBack(Buffer.from(this.#bytes, 'latin1'));
    stdin.setRawMode?.(this.#wasRaw);
    this.#view.end(ending);
    this.#stopWatching();
  }

  #draw(): void {
    if (!this.#closed) this.#view.show(this.#state, this.#status);
  }

  // Asking for the size can emit the event too, in the middle of a drawing.
  readonly #onResize = (): void => queueMicrotask(() => this.#draw());

  #cancel(cause: string): void {
    this.#bytes = '';
    this.close({ failure: 'cancelled' });
    this.#fail(cancelledBy(cause));
  }

  #receive(): void {
    if (this.#closed) return;
    clearTimeout(this.#escapeTimer);
    for (let chunk = this.#reader.take(); chunk; chunk = this.#reader.take()) {
      // Like the terminal itself, this lets Ctrl-C overtake the keys that wait, and drops them.
      if (chunk.includes(CTRL_C)) {
        this.#cancel('Ctrl-C');
        raiseInterrupt();
        return;
      }
      this.#received += chunk.length;
      if (this.#received > LONGEST_ANSWER) {
        this.#bytes = '';
        this.#fail(tooLong());
        return;
      }
      this.#bytes += chunk.toString('latin1');
    }
    this.#pressKeys();
    if (this.#reader.ended) this.#submit(undefined);
    this.#draw();
  }

  #pressKeys(): void {
    let done = 0;
    while (this.#reply) {
      const decoded = decodeKey(this.#bytes, done);
      if (!decoded) break;
      done = decoded.end;
      this.#press(decoded.key);
    }
    this.#bytes = this.#bytes.slice(done);
    if (!this.#reply || this.#bytes !== ESCAPE) return;
    this.#escapeTimer = setTimeout(() => {
      this.#bytes = '';
      this.#press({ name: 'escape' });
      this.#draw();
    }, ESCAPE_WAIT_MS);
  }

  #press(key: Key): void {
    const { question } = this.#asking;
    const reply = question.submit(this.#state, key);
    if (key.name === 'ctrl-z') this.#suspend();
    else if (key.name === 'ctrl-d' && !question.holdsText?.(this.#state)) this.#submit(undefined);
    else if (reply) this.#submit(reply);
    else {
      this.#state = question.press(this.#state, key, () => this.#view.room());
      this.#status = {};
    }
  }

  #submit(reply: Reply<Value> | undefined): void {
    this.#reply?.(reply);
    this.#reply = undefined;
  }

  /** Stops the whole job, as Ctrl-Z does outside raw mode, and goes on when the shell resumes it. */
  #suspend(): void {
    const { stdin } = this.#asking.io;
    if (process.platform === 'win32' || stdin !== process.stdin) return;
    stdin.setRawMode?.(this.#wasRaw);
    this.#view.end({ failure: 'suspended' });
    process.kill(0, 'SIGTSTP');
    stdin.setRawMode?.(true);
    this.#view.begin(undefined);
  }
}
