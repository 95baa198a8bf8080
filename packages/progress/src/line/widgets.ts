import type { Style } from '@org/color';
import type { ProgressState } from '../options.js';
import { type BarParts, drawFilling, drawRoundTrip } from './bar-styles.js';
import { formatBytes, formatCount, formatDuration, formatRoughly } from './units.js';

/** Everything that one drawing of a line depends on. */
export interface View extends ProgressState {
  readonly live: boolean;
  readonly columns: number;
  readonly unicode: boolean;
  readonly color: Style;
  readonly inBytes: boolean;
  /** Counts up as the animation moves. */
  readonly beat: number;
  readonly frames: readonly string[];
  readonly barParts: BarParts;
  readonly barColumns: number;
  /** Whether the bar runs to and fro even though the total is known. */
  readonly roundTrip: boolean;
}

const UNKNOWN = '?';

const STATUS_LOOKS = {
  running: { color: 'cyan', mark: '', asciiMark: '' },
  finished: { color: 'green', mark: '✔', asciiMark: '+' },
  failed: { color: 'red', mark: '✖', asciiMark: 'x' },
  stopped: { color: 'yellow', mark: '■', asciiMark: '!' },
} as const;

function amount(view: View, value: number | undefined): string {
  if (value === undefined) return UNKNOWN;
  return view.inBytes ? formatBytes(value) : formatCount(value);
}

// Rounding up keeps "0s" for the very end.
const timeToCome = (time: number | undefined): string => (time === undefined ? UNKNOWN : formatDuration(time + 999));

export const WIDGETS = {
  spinner({ status, live, unicode, color, frames, beat }: View): string {
    const look = STATUS_LOOKS[status];
    const running = live ? frames[beat % frames.length] : '';
    return color[look.color](status === 'running' ? running : unicode ? look.mark : look.asciiMark);
  },
  bar({ status, color, percent, barParts, barColumns, beat, roundTrip }: View): string {
    const brush = { parts: barParts, strong: color[STATUS_LOOKS[status].color], faint: color.dim };
    if (status === 'running' && (roundTrip || percent === undefined)) return drawRoundTrip(brush, barColumns, beat);
    return drawFilling(brush, barColumns, percent ?? (status === 'finished' ? 100 : 0));
  },
  percent: ({ percent }: View): string => (percent === undefined ? UNKNOWN : String(Math.floor(percent))),
  current: (view: View): string => amount(view, view.current),
  max: (view: View): string => amount(view, view.total),
  elapsed: ({ elapsed }: View): string => formatDuration(elapsed),
  remaining: ({ remaining }: View): string => timeToCome(remaining),
  estimated({ elapsed, remaining }: View): string {
    return remaining === undefined ? UNKNOWN : formatDuration(elapsed + remaining);
  },
  speed({ speed, inBytes }: View): string {
    return `${speed === undefined ? UNKNOWN : (inBytes ? formatBytes : formatRoughly)(speed)}/s`;
  },
  memory: (): string => formatBytes(process.memoryUsage.rss()),
  message: ({ message }: View): string => message,
};
