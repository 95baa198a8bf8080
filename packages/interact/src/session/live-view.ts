import {
  type CursorPosition,
  endsMidLine,
  interceptWrites,
  LiveRegion,
  terminalSize,
  writeQuietly,
} from '@org/color/internal';
import { askingFrame, endFrame, roomFor } from '../render/frame.js';
import type { Asking, View } from './view.js';

const PASTE_MARKS_ON = '\x1b[?2004h';
const PASTE_MARKS_OFF = '\x1b[?2004l';
const HIDE_CURSOR = '\x1b[?25l';
const SHOW_CURSOR = '\x1b[?25h';

/** A frame that is redrawn after each key, and stays under whatever else the process writes. */
export function liveView<Value>({ message, question, io, theme }: Asking<Value>): View {
  let isDrawing = false;
  const write = (text: string): void => {
    isDrawing = true;
    writeQuietly(io.stderr, text);
    isDrawing = false;
  };
  const region = new LiveRegion(io.stderr, io.env, write);
  let frame: { lines: string[]; cursor: CursorPosition | undefined } = { lines: [], cursor: undefined };
  let leave: (() => void) | undefined;

  function makeWay(chunk: unknown, writeOther: () => boolean): boolean {
    if (isDrawing) return writeOther();
    region.erase();
    const hasRoom = writeOther();
    // The question cannot wait for the rest of a line.
    if (endsMidLine(chunk)) write('\n');
    region.draw(frame.lines, frame.cursor);
    return hasRoom;
  }

  function enter(hidesCursor: boolean): () => void {
    write(PASTE_MARKS_ON + (hidesCursor ? HIDE_CURSOR : ''));
    const stopWatching = interceptWrites(io, makeWay);
    return () => {
      stopWatching();
      write(PASTE_MARKS_OFF + (hidesCursor ? SHOW_CURSOR : ''));
    };
  }

  return {
    begin() {},
    room: () => roomFor(message, {}, theme, terminalSize(io.stderr)),
    show(state, status) {
      const size = terminalSize(io.stderr);
      const body = question.render(state, theme, roomFor(message, status, theme, size));
      frame = askingFrame(message, body, status, theme, size);
      leave ??= enter(!frame.cursor);
      region.draw(frame.lines, frame.cursor);
    },
    end(ending) {
      leave?.();
      leave = undefined;
      region.erase(endFrame(message, ending, theme, terminalSize(io.stderr)));
    },
  };
}
