import { type Field, runSteps, splitLine, UsageError, type Values } from '@org/cflag/internal';
import type { Io } from '@org/goutil/internal/terminal';
import { ask, confirm, multiSelect, PromptError, password, select } from '@org/interact';
import type { AppValueKeys } from '../definition/types.js';

/** Asks for a choice or a switch, where the prompt itself allows no wrong answer. */
function pick({ type, repeats, definition }: Field, question: string, io: Io): Promise<unknown> | undefined {
  if (type === 'bool' && !repeats) return confirm(question, { io });
  if (!definition.choices || definition.secret) return undefined;
  const choices = definition.choices.map(String);
  return repeats
    ? multiSelect(question, choices, { min: definition.required ? 1 : 0, io })
    : select(question, choices, { io });
}

/** Asks for a field's value until it passes. At the end of input the field stays without one. */
export async function promptFor(field: Field, values: Values, io: Io): Promise<void> {
  const { required, secret } = field.definition;
  const question = (field.definition as AppValueKeys).prompt as string;
  let refusal: UsageError | undefined;

  async function validate(text: string): Promise<true | string> {
    refusal = undefined;
    const answer = splitLine(field, text);
    if (answer.length === 0) return !required || 'A value is required.';
    try {
      await runSteps(values.offer(field, answer, 'prompt'));
      return true;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      refusal = error;
      return error.message;
    }
  }

  try {
    const picked = pick(field, question, io);
    if (picked) await runSteps(values.offer(field, await picked, 'prompt'));
    else
      await (secret
        ? password(question, { validate, io })
        : ask(question, { default: required ? undefined : '', validate, io }));
  } catch (error) {
    if (!(error instanceof PromptError) || (error.code !== 'eof' && error.code !== 'invalid')) throw error;
    if (error.code === 'invalid')
      throw (
        refusal ??
        new UsageError('invalid_value', `Invalid answer for ${field.label}: ${error.message}`, { subject: field.label })
      );
  }
}
