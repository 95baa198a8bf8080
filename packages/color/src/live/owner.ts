import { sharedState } from '@org/goutil/internal/terminal';

/** Live output that steps aside while a prompt asks. */
export interface LiveDisplay {
  /** Erases the output, and draws nothing until `resume`. */
  suspend(): void;
  resume(): void;
}

interface Owner {
  readonly displays: Set<LiveDisplay>;
  /** How many tasks have the terminal or wait for it. */
  claims: number;
  lastTurn: Promise<unknown>;
}

function ownerOf(stream: object): Owner {
  const owners = sharedState('terminal-owners.v1', () => new WeakMap<object, Owner>());
  const owner = owners.get(stream) ?? { displays: new Set(), claims: 0, lastTurn: Promise.resolve() };
  owners.set(stream, owner);
  return owner;
}

/**
 * Has a display suspended whenever `withTerminal` holds the stream, at once if it does now.
 * @returns a function that ends this.
 */
export function shareTerminal(stream: object, display: LiveDisplay): () => void {
  const owner = ownerOf(stream);
  owner.displays.add(display);
  if (owner.claims > 0) display.suspend();
  return () => void owner.displays.delete(display);
}

/**
 * Runs a task, such as a prompt, with the terminal behind an output stream to itself. Tasks that overlap run in turn
 * (so one must not wait for another inside itself), and live bars are suspended until the last has settled.
 */
export function withTerminal<Result>(stream: object, task: () => Result | Promise<Result>): Promise<Result> {
  const owner = ownerOf(stream);
  if (owner.claims++ === 0) for (const display of [...owner.displays]) display.suspend();
  const turn = owner.lastTurn.then(task).finally(() => {
    if (--owner.claims === 0) for (const display of [...owner.displays]) display.resume();
  });
  // The queue must hold neither a failure nor an answer, which may be a password.
  const forget = (): void => {};
  owner.lastTurn = turn.then(forget, forget);
  return turn.then();
}
