import { LiveRegion, terminalSize, writeQuietly } from '@org/color/internal';
import type { Io } from '@org/goutil/internal/terminal';
import type { Question, Room } from '../question.js';
import { askingFrame, type Ending, endFrame, roomFor, type Status } from '../render/frame.js';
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

const PASTE_MARKS_ON = '\x1b[?2004h';
const PASTE_MARKS_OFF = '\x1b[?2004l';
const HIDE_CURSOR = '\x1b[?25l';
const SHOW_CURSOR = '\x1b[?25h';

/** A frame that is redrawn after each key. */
export function liveView<Value>({ message, question, io, theme }: Asking<Value>): View {
  const region = new LiveRegion(io.stderr, io.env);
  let undoModes = '';
  return {
    begin() {},
    room: () => roomFor(message, {}, theme, terminalSize(io.stderr)),
    show(state, status) {
      const size = terminalSize(io.stderr);
      const body = question.render(state, theme, roomFor(message, status, theme, size));
      const { lines, cursor } = askingFrame(message, body, status, theme, size);
      if (undoModes === '') {
        writeQuietly(io.stderr, PASTE_MARKS_ON + (cursor ? '' : HIDE_CURSOR));
        undoModes = PASTE_MARKS_OFF + (cursor ? '' : SHOW_CURSOR);
      }
      region.draw(lines, cursor);
    },
    end(ending) {
      region.erase(endFrame(message, ending, theme, terminalSize(io.stderr)) + undoModes);
      undoModes = '';
    },
  };
}

/** Lines that are written once. `lineWasEchoed` tells whether the terminal has shown the answer and its newline. */
export function plainView<Value>(
  { message, question, io, theme }: Asking<Value>,
  lineWasEchoed = (): boolean => false,
): View {
  const write = (text: string): void => writeQuietly(io.stderr, text);
  return {
    begin(problem) {
      if (problem !== undefined) write(`${lineWasEchoed() ? '' : '\n'}${theme.color.yellow(theme.styled(problem))}\n`);
      write(theme.styled(message + question.plainSuffix()));
    },
    room: () => terminalSize(io.stderr),
    show() {},
    end(ending) {
      if (!lineWasEchoed()) write(`${'answer' in ending ? ending.answer : ''}\n`);
    },
  };
}
