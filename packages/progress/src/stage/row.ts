/** The time from one frame of an animation to the next. */
export const FRAME_MS = 80;

/** One line of progress. Copies of this package share a stage, so a change here needs a new version in its key. */
export interface Row {
  readonly ended: boolean;
  /** Whether it stays among the live rows after its end, as long as a row above it runs. */
  readonly keepsPlace: boolean;
  /** Whether it asks to be animated from a worker. */
  readonly threaded: boolean;
  draw(columns: number): string;
  /** The line in each coming frame of one round of its animation. */
  drawAhead(columns: number): string[];
}

/** How a stage's rows reach a stream: redrawn in place, or as lines of a log. */
export interface Display {
  /** Milliseconds from one timed drawing to the next. */
  readonly interval: number;
  /** Whether rows are redrawn in place. */
  readonly live: boolean;
  /** The room there is for rows. */
  size(): { columns: number; rows: number };
  open(onResize: () => void): void;
  /** Writes text for good, above the rows. */
  write(text: string): void;
  show(rows: ReadonlySet<Row>): void;
  /** Erases the rows, and undoes `open`. */
  close(): void;
}
