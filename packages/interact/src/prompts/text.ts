import { characters } from '@org/color/internal';
import { sanitize } from '@org/color/text';
import { EMPTY_LINE, editLine, type Line, textOf } from '../machines/line-editor.js';
import { type PromptOptions, type Question, REQUIRED, type Reply } from '../question.js';
import { renderLine } from '../render/line.js';
import { run } from '../session/run.js';

/** Options of `ask`, `readLine` and `readFirst`. */
export interface AskOptions<Output = string> extends PromptOptions<string, Output> {
  /** The answer for a blank line and for the end of input. It is validated like any other. */
  default?: string | undefined;
}

/** More than a line can show. */
const MOST_MASKS = 4096;

/** A question for one line of text. `read` turns it into a reply, unless it is empty and there is a default. */
function lineQuestion(given: string | undefined, read: (line: string) => Reply<string>): Question<string, Line> {
  const fallback = given === undefined ? undefined : { value: String(given) };
  const preset = sanitize(String(given ?? ''));
  const parse = (line: string): Reply<string> => {
    const reply = read(line);
    return 'value' in reply && reply.value === '' ? (fallback ?? reply) : reply;
  };
  return {
    start: EMPTY_LINE,
    press: editLine,
    submit: (line, key) => (key.name === 'enter' ? parse(textOf(line)) : undefined),
    holdsText: (line) => textOf(line) !== '',
    render: (line, theme, { columns }) =>
      textOf(line) === ''
        ? { lines: [theme.color.dim(theme.cut(preset, columns))], cursorColumn: 0 }
        : renderLine(line, theme, columns),
    plainSuffix: () => (preset ? ` [${preset}] ` : ' '),
    parse,
    fallback,
  };
}

/** Reads one line exactly as it was typed, which may be empty. */
export async function readLine<Output = string>(
  message: string,
  options: AskOptions<Output> = {},
): Promise<NoInfer<Output>> {
  return run(
    message,
    lineQuestion(options.default, (value) => ({ value })),
    options,
  );
}

/** An optional schema gives `undefined` for a blank, which only a blank default lets through. */
type Asked<Output, Default> = '' extends Default ? Output : Exclude<Output, undefined>;

function readRequired(line: string): Reply<string> {
  const value = line.trim();
  return value === '' ? { value, problem: REQUIRED } : { value };
}

/** Asks for text, and trims it. It refuses a blank answer unless there is a `default`, which may be `''`. */
export async function ask<Output = string, const Default extends string | undefined = undefined>(
  message: string,
  options: AskOptions<Output> & { default?: Default } = {},
): Promise<NoInfer<Asked<Output, Default>>> {
  const question = { ...lineQuestion(options.default, readRequired), needsValue: options.default !== '' };
  return run(message, question, options) as Promise<Asked<Output, Default>>;
}

/** Reads one key without waiting for Enter: a character, a name such as `'up'`, or `''` for Enter itself. */
export async function readFirst<Output = string>(
  message: string,
  options: AskOptions<Output> = {},
): Promise<NoInfer<Output>> {
  const line = lineQuestion(options.default, (text) => ({ value: characters(text)[0] ?? '' }));
  const submit: typeof line.submit = (_, { name, text }) =>
    text !== undefined || name === 'enter' ? line.parse(text ?? '') : { value: name };
  return run(message, { ...line, takes: 'key', submit }, options);
}

/** Reads a line that is never shown. */
export async function password<Output = string>(
  message = 'Password?',
  options: PromptOptions<string, Output> = {},
): Promise<NoInfer<Output>> {
  const question: Question<string, Line> = {
    ...lineQuestion(undefined, (value) => ({ value })),
    takes: 'secret',
    render({ before, after }, theme, { columns }) {
      const mask = (text: string): string => theme.symbols.mask.repeat(characters(text.slice(0, MOST_MASKS)).length);
      return renderLine({ before: mask(before), after: mask(after) }, theme, columns);
    },
  };
  return run(message, question, options);
}
