import type { Io } from '@org/goutil/internal/terminal';
import type { ColorLevel } from '../styles/look.js';

function forcedLevel(value: string): ColorLevel {
  if (value === 'false') return 0;
  return /^\d+$/.test(value) ? (Math.min(3, Number(value)) as ColorLevel) : 1;
}

/** How many colours a stream shows, by the environment's wishes first and by the kind of terminal second. */
export function detectLevel(io: Io, stream: 'stdout' | 'stderr'): ColorLevel {
  const { FORCE_COLOR, NO_COLOR, TERM = '', COLORTERM = '', WT_SESSION } = io.env;
  if (FORCE_COLOR) return forcedLevel(FORCE_COLOR);
  if (NO_COLOR || !io[stream]?.isTTY || TERM === 'dumb') return 0;
  if (/^(?:truecolor|24bit)$/i.test(COLORTERM) || /-(?:direct|truecolor|kitty|ghostty)$/.test(TERM)) return 3;
  // Every Windows console that Node still runs on shows RGB.
  if (WT_SESSION || globalThis.process?.platform === 'win32') return 3;
  return TERM.includes('256') ? 2 : 1;
}
