import { createColor, type Style, strip } from '@org/color';
import { supportsUnicode } from '@org/color/internal';
import { sanitize, truncate } from '@org/color/text';
import type { Io } from '@org/goutil/internal/terminal';

const UNICODE = {
  asking: '◆',
  refused: '▲',
  answered: '◇',
  failed: '■',
  rail: '│',
  corner: '└',
  on: '●',
  off: '○',
  ticked: '◼',
  unticked: '◻',
  pointer: '›',
  mask: '•',
  dot: '·',
  ellipsis: '…',
  arrows: '↑↓',
};

const ASCII: typeof UNICODE = {
  asking: '?',
  refused: '!',
  answered: 'o',
  failed: 'x',
  rail: '|',
  corner: '`',
  on: '(*)',
  off: '( )',
  ticked: '[x]',
  unticked: '[ ]',
  pointer: '>',
  mask: '*',
  dot: '-',
  ellipsis: '...',
  arrows: 'up/down',
};

/** The colours and symbols that stderr can show. */
export interface Theme {
  color: Style;
  symbols: typeof UNICODE;
  /** The app's text, in which only styles, links and line breaks act. */
  styled(text: string): string;
  cut(text: string, columns: number): string;
}

export function themeOf(io: Io): Theme {
  const { color, level } = createColor({ io, stream: 'stderr' });
  const symbols = supportsUnicode(io.env) ? UNICODE : ASCII;
  return {
    color,
    symbols,
    styled(text) {
      const safe = sanitize(text, { keepStyles: true, keepNewlines: true });
      return level === 0 ? strip(safe) : safe;
    },
    cut: (text, columns) => truncate(text, columns, { ellipsis: symbols.ellipsis }),
  };
}
