import { DefinitionError } from '@org/goutil/internal/terminal';
import { chooseSide, readYesNo, type YesNo } from '../machines/yes-no.js';
import type { PromptOptions, Question, Reply } from '../question.js';
import { run } from '../session/run.js';

/** Options of `confirm`. */
export interface ConfirmOptions<Output = boolean> extends PromptOptions<boolean, Output> {
  /** The answer for a blank line. Only `false` also counts at the end of input. */
  default?: boolean | undefined;
}

function replyOf(value: boolean | undefined): Reply<boolean> {
  return value === undefined ? { problem: 'Answer yes or no.' } : { value, label: value ? 'Yes' : 'No' };
}

function yesNoQuestion(preset: boolean | undefined): Question<boolean, YesNo> {
  return {
    start: { value: preset ?? false, typed: '' },
    press: (state, key) => chooseSide(state, key, preset ?? false),
    submit: ({ value }, key) => (key.name === 'enter' ? replyOf(value) : undefined),
    render({ value }, { color, symbols }) {
      const side = (label: string, isOn: boolean): string =>
        isOn ? `${color.green(symbols.on)} ${color.cyan(label)}` : `${color.dim(symbols.off)} ${label}`;
      return {
        lines: [`${side('Yes', value === true)} ${color.dim('/')} ${side('No', value === false)}`],
        tips: ['y/n choose', 'enter confirm'],
      };
    },
    plainSuffix: () => ` [${preset === true ? 'Y' : 'y'}/${preset === false ? 'N' : 'n'}] `,
    parse: (line) => replyOf(line.trim() === '' ? preset : readYesNo(line)),
    // Silence is not consent.
    fallback: preset === false ? replyOf(false) : undefined,
  };
}

/** Asks for yes or no. */
export async function confirm<Output = boolean>(
  message: string,
  options: ConfirmOptions<Output> = {},
): Promise<NoInfer<Output>> {
  if (options.default !== undefined && typeof options.default !== 'boolean') {
    throw new DefinitionError('The default of a confirm must be true or false.');
  }
  return run(message, yesNoQuestion(options.default), options);
}
