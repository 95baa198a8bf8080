import { createColor, strip } from '@org/color';
import { canRedraw } from '@org/color/internal';
import { sanitize } from '@org/color/text';
import { type Io, resolveIo, sharedState } from '@org/goutil/internal/terminal';
import { LiveDisplay } from './live-display.js';
import { logDisplay } from './log-display.js';
import { Stage } from './stage.js';

export function isLive(io: Io): boolean {
  return io.interactive !== false && canRedraw(io.stderr, io.env);
}

/** The stage of the host's stderr, which all copies of this package share. */
export function stageFor(io: Io): Stage {
  const live = isLive(io);
  const stages = sharedState(`progress-${live ? 'live' : 'log'}-stages.v1`, () => new WeakMap<object, Stage>());
  const current = stages.get(io.stderr);
  if (current?.isInUse) return current;
  const stage = new Stage(io.stderr, live ? new LiveDisplay(io) : logDisplay(io.stderr));
  stages.set(io.stderr, stage);
  return stage;
}

/** Writes a message above the host's live bars, if it has any. */
export function logAbove(given: Partial<Io> | undefined, message: string): void {
  const io = resolveIo(given);
  const text = sanitize(String(message), { keepStyles: true, keepNewlines: true, keepTabs: true });
  stageFor(io).log(createColor({ io, stream: 'stderr' }).level === 0 ? strip(text) : text);
}
