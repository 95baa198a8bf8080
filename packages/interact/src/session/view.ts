import type { Io } from '@org/goutil/internal/terminal';
import type { Question, Room } from '../question.js';
import type { Ending, Status } from '../render/frame.js';
import type { Theme } from '../render/theme.js';

/** One question being asked on one host. */
export interface Asking<Value> {
  message: string;
  question: Question<Value>;
  io: Io;
  theme: Theme;
}

/** Where a prompt shows itself. */
export interface View {
  /** Starts a try. */
  begin(problem: string | undefined): void;
  show(state: unknown, status: Status): void;
  room(): Room;
  /** Leaves the terminal as it was, until the next `show`. */
  end(ending: Ending): void;
}
