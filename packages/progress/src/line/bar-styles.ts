import type { Style } from '@org/color';
import { sanitize, width } from '@org/color/text';
import { DefinitionError } from '@org/goutil/internal/terminal';

/** A built-in look of a bar, or its characters, each one column wide. */
export type BarStyle =
  | 'line'
  | 'block'
  | 'square'
  | 'dots'
  | 'ascii'
  | 'hash'
  | { readonly filled: string; readonly empty: string; readonly head?: string | undefined };

export interface BarParts {
  readonly filled: string;
  readonly empty: string;
  /** What the cell at the front shows as it fills. */
  readonly heads: readonly string[];
  readonly brackets?: boolean;
}

const BAR_STYLES: Readonly<Record<Extract<BarStyle, string>, BarParts>> = {
  line: { filled: '━', empty: '─', heads: ['', '╸'] },
  block: { filled: '█', empty: '░', heads: [] },
  square: { filled: '■', empty: '□', heads: [] },
  dots: { filled: '⣿', empty: '⣀', heads: ['', '⣄', '⣆', '⣇', '⣧', '⣷'] },
  ascii: { filled: '=', empty: ' ', heads: ['>'], brackets: true },
  hash: { filled: '#', empty: '-', heads: [], brackets: true },
};

const isOneColumn = (part: unknown): boolean => typeof part === 'string' && width(sanitize(part)) === 1;

export function barPartsOf(style: BarStyle): BarParts {
  if (typeof style === 'string' && Object.hasOwn(BAR_STYLES, style)) return BAR_STYLES[style];
  if (typeof style === 'object') {
    const parts = { filled: style.filled, empty: style.empty, heads: style.head === undefined ? [] : [style.head] };
    if ([parts.filled, parts.empty, ...parts.heads].every(isOneColumn)) return parts;
  }
  throw new DefinitionError(
    `barStyle must be ${Object.keys(BAR_STYLES).join(', ')}, or { filled, empty, head } with one column each, not ${JSON.stringify(style)}.`,
  );
}

/** The parts of a bar, with the styles of its filled and empty stretches. */
export interface BarBrush {
  readonly parts: BarParts;
  readonly strong: Style;
  readonly faint: Style;
}

function frame({ parts, faint }: BarBrush, columns: number, draw: (cells: number) => string): string {
  return parts.brackets && columns > 2 ? faint('[') + draw(columns - 2) + faint(']') : draw(columns);
}

export function drawFilling(brush: BarBrush, columns: number, percent: number): string {
  const { filled, empty, heads } = brush.parts;
  return frame(brush, columns, (cells) => {
    const exact = (cells * percent) / 100;
    const whole = Math.floor(exact);
    const head = (exact > 0 && whole < cells && heads[Math.floor((exact - whole) * heads.length)]) || '';
    return brush.strong(filled.repeat(whole) + head) + brush.faint(empty.repeat(cells - whole - (head ? 1 : 0)));
  });
}

/** A short stretch that runs to the right end and back. */
export function drawRoundTrip(brush: BarBrush, columns: number, beat: number): string {
  const { filled, empty } = brush.parts;
  return frame(brush, columns, (cells) => {
    const length = Math.ceil(cells / 4);
    const room = cells - length;
    const before = room - Math.abs(room - (beat % (2 * room || 1)));
    return (
      brush.faint(empty.repeat(before)) + brush.strong(filled.repeat(length)) + brush.faint(empty.repeat(room - before))
    );
  });
}
