import { exitCodeOf } from '@org/cflag/internal';
import type { Io } from '@org/goutil/internal/terminal';
import type { Context } from '../definition/types.js';

/** Wraps each run. `next` runs the rest and gives the exit code, which a returned number replaces. */
export type Middleware<Options = Record<string, unknown>> = (
  context: Context<Options>,
  next: () => Promise<number>,
) => unknown;

/** What the listeners of each event receive. */
export interface AppEvents<Options = Record<string, unknown>> {
  /** The values are settled, and the middleware is about to start. */
  before: Context<Options>;
  /** The middleware and the handler have finished without throwing. */
  after: Context<Options> & { code: number };
  /** A run failed, for any reason but an unknown command. */
  error: { error: unknown; path: readonly string[]; io: Io };
  /** No command under `path` is called `name`. */
  notFound: { name: string; suggestions: readonly string[]; path: readonly string[]; io: Io };
}

type Handler = (context: Context) => unknown;

/** An app's middleware and listeners. */
export class Hooks {
  readonly middleware: Middleware[] = [];
  readonly listeners: { [Name in keyof AppEvents]: ((event: AppEvents[Name]) => unknown)[] } = {
    before: [],
    after: [],
    error: [],
    notFound: [],
  };

  async emit<Name extends keyof AppEvents>(name: Name, event: AppEvents[Name]): Promise<void> {
    for (const listener of this.listeners[name]) await listener(event);
  }

  /** Runs a handler inside the middleware and between the events, and gives the exit code. */
  around(handler: Handler, context: Context): Promise<number> {
    const observed = this.listeners.before.length > 0 || this.listeners.after.length > 0;
    return observed ? this.#observed(handler, context) : this.#through(0, handler, context);
  }

  async #observed(handler: Handler, context: Context): Promise<number> {
    await this.emit('before', context);
    const code = await this.#through(0, handler, context);
    await this.emit('after', { ...context, code });
    return code;
  }

  async #through(at: number, handler: Handler, context: Context): Promise<number> {
    const middleware = this.middleware[at];
    if (!middleware) return exitCodeOf(await handler(context));
    let inner: Promise<number> | undefined;
    let failed = false;
    const result = await middleware(context, () => {
      failed = false;
      inner = this.#through(at + 1, handler, context);
      // Noted a turn late, so that it is set only if the middleware was still there to catch the failure.
      inner.catch(() =>
        queueMicrotask(() => {
          failed = true;
        }),
      );
      return inner;
    });
    // A middleware that did not wait for `next` must not lose the exit code or the error.
    const code = failed ? 0 : await inner;
    return exitCodeOf(typeof result === 'number' ? result : code);
  }
}
