import { terminalSize, writeQuietly } from '@org/color/internal';
import type { Asking, View } from './view.js';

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
