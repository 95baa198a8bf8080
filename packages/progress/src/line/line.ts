import { type Colorizer, createColor, strip } from '@org/color';
import { supportsUnicode } from '@org/color/internal';
import { sanitize, truncate, width } from '@org/color/text';
import { DefinitionError, type Io } from '@org/goutil/internal/terminal';
import type { ProgressOptions, ProgressState } from '../options.js';
import { FRAME_MS } from '../stage/row.js';
import { type BarParts, barPartsOf } from './bar-styles.js';
import { type CustomWidgets, checkFormat, checkWidgets, fillFormat, runWidgets } from './format.js';
import { type Kind, LAYOUTS } from './layouts.js';
import { framesOf } from './spinner-styles.js';
import type { View } from './widgets.js';

const BAR_COLUMNS = { usual: 24, least: 8, most: 1000 };
/** How much of a message a bar shrinks for. */
const MESSAGE_COLUMNS = 20;
/** Far more than a row can show. Measuring the rest in each frame would slow the work down. */
const LONGEST_LIVE_MESSAGE = 10_000;

const isAscii = (parts: readonly string[]): boolean => /^[ -~]*$/.test(strip(parts.join('')));

/** A task's checked options, from which its line is drawn. */
export interface Design {
  readonly kind: Kind;
  readonly format: string | undefined;
  readonly widgets: CustomWidgets;
  readonly inBytes: boolean;
  readonly barColumns: number;
  readonly barParts: BarParts;
  readonly frames: readonly string[];
}

export function designOf(kind: Kind, options: ProgressOptions): Design {
  const { format, widgets = {}, unit = 'steps', width: barColumns = BAR_COLUMNS.usual } = options;
  checkWidgets(widgets);
  if (format !== undefined) checkFormat(format, widgets);
  if (unit !== 'steps' && unit !== 'bytes') throw new DefinitionError(`unit must be steps or bytes, not ${unit}.`);
  if (!Number.isInteger(barColumns) || barColumns < 1 || barColumns > BAR_COLUMNS.most) {
    throw new DefinitionError(`width must be a whole number from 1 to ${BAR_COLUMNS.most}, not ${barColumns}.`);
  }
  const barParts = barPartsOf(options.barStyle ?? 'line');
  const frames = framesOf(options.spinnerStyle ?? 'dots');
  return { kind, format, widgets, inBytes: unit === 'bytes', barColumns, barParts, frames };
}

/** Draws the line of one task for one host. */
export class Line {
  readonly #design: Design;
  readonly #colors: Colorizer;
  readonly #fixed: Omit<View, keyof ProgressState | 'beat' | 'columns'>;
  /** The bar only shrinks while the terminal keeps its width, or it would jitter as the figures change. */
  #fitted = { columns: 0, barColumns: 0 };

  constructor(design: Design, io: Io, live: boolean) {
    const { barParts, frames, inBytes, barColumns, kind } = design;
    const unicode = supportsUnicode(io.env);
    this.#design = design;
    this.#colors = createColor({ io, stream: 'stderr' });
    this.#fixed = {
      live,
      unicode,
      inBytes,
      barColumns,
      color: this.#colors.color,
      roundTrip: kind === 'roundTrip',
      barParts:
        unicode || isAscii([barParts.filled, barParts.empty, ...barParts.heads]) ? barParts : barPartsOf('ascii'),
      frames: unicode || isAscii(frames) ? frames : framesOf('ascii'),
    };
  }

  /** The line, at most `columns` wide. The message gives way first, then the bar, and the figures last. */
  draw(state: ProgressState, columns: number, beatsAhead = 0): string {
    const { format, kind, widgets } = this.#design;
    const custom = runWidgets(widgets, state);
    const shown = this.#fixed.live ? state.message.slice(0, LONGEST_LIVE_MESSAGE) : state.message;
    const message = sanitize(shown, { keepStyles: true });
    const beat = Math.round(state.elapsed / FRAME_MS) + beatsAhead;
    const view = { ...this.#fixed, ...state, message, beat, columns };
    const styled = this.#colors.render(format ?? LAYOUTS[kind](view));
    const fill = (changes: Partial<View>): string => this.#atLevel(fillFormat(styled, custom, { ...view, ...changes }));
    if (!view.live) return fill({});

    const cut = (text: string, room: number): string => truncate(text, room, { ellipsis: view.unicode ? '…' : '...' });
    const hasBar = styled.includes('{@bar');
    // One column stands in for each, because an empty widget would take a space along.
    const room = columns - width(fill({ barColumns: 1, message: '.' })) + (hasBar ? 2 : 1);
    const barColumns = hasBar ? this.#fitBar(columns, room - Math.min(width(message), MESSAGE_COLUMNS)) : 0;
    return cut(fill({ barColumns, message: cut(message, room - barColumns) }), columns);
  }

  #atLevel(text: string): string {
    return this.#colors.level === 0 ? strip(text) : text;
  }

  #fitBar(columns: number, room: number): number {
    const most = this.#fitted.columns === columns ? this.#fitted.barColumns : this.#design.barColumns;
    this.#fitted = { columns, barColumns: Math.min(most, Math.max(room, BAR_COLUMNS.least)) };
    return this.#fitted.barColumns;
  }
}
