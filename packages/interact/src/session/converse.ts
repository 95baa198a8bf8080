import { strip } from '@org/color';
import { sanitize } from '@org/color/text';
import { runValidator, type Verdict } from '@org/goutil/internal/terminal';
import { PromptError } from '../prompt-error.js';
import { type Answer, type PromptOptions, REQUIRED, type Reply } from '../question.js';
import type { Theme } from '../render/theme.js';
import type { Dialogue } from './dialogue.js';
import type { Asking } from './view.js';

const LONGEST_SUMMARY = 500;

/** It has the same length for every secret. */
const maskOf = ({ symbols }: Theme): string => symbols.mask.repeat(8);

function summaryOf<Value>({ value, label }: Answer<Value>, { question, theme }: Asking<Value>): string {
  if (question.takes === 'secret') return maskOf(theme);
  return theme.cut(label === undefined ? sanitize(String(value)) : theme.styled(label), LONGEST_SUMMARY);
}

/** A validator may quote what it refused. */
function withoutSecret(message: string, secret: string, mask: string): string {
  const isWordAt = (text: string, at: number): boolean => /[\p{L}\p{N}]/u.test(text.charAt(at));
  // Masking a short secret inside other words would spell it out, and garble the message.
  const hide = (text: string, form: string): string =>
    text.replaceAll(form, (found, at: number) =>
      form.length < 4 && (isWordAt(text, at - 1) || isWordAt(text, at + form.length)) ? found : mask,
    );
  return [JSON.stringify(secret).slice(1, -1), secret, secret.trim()].filter(Boolean).reduce(hide, message);
}

async function judge<Value>(
  reply: Reply<Value>,
  { question, theme }: Asking<Value>,
  dialogue: Dialogue<Value>,
  { validate }: PromptOptions<Value, unknown>,
): Promise<Verdict> {
  if (!('value' in reply)) return { ok: false, message: reply.problem };
  const pending = validate ? runValidator(validate, reply.value) : ({ ok: true, value: reply.value } as const);
  if (pending instanceof Promise) dialogue.showChecking?.();
  const verdict = await pending;
  if (verdict.ok && verdict.value === undefined && question.needsValue) return { ok: false, message: REQUIRED };
  if (verdict.ok) return reply.problem ? { ok: false, message: reply.problem } : verdict;
  if (question.takes !== 'secret') return verdict;
  return { ok: false, message: withoutSecret(verdict.message, String(reply.value), maskOf(theme)) };
}

/** Asks until an answer is accepted, and gives the result with the text that shows it. `failure` cuts it short. */
export async function converse<Value>(
  asking: Asking<Value>,
  dialogue: Dialogue<Value>,
  options: PromptOptions<Value, unknown>,
  failure: Promise<never>,
): Promise<{ result: unknown; answer: string }> {
  const { question, io } = asking;
  const name = `"${sanitize(strip(asking.message))}"`;
  // The next line of a pipe is meant for the next prompt.
  const maxTries = io.stdin.isTTY ? (options.maxTries ?? Number.POSITIVE_INFINITY) : 1;
  let problem: string | undefined;
  for (let tries = 1; ; tries++) {
    const given = await Promise.race([failure, dialogue.ask(problem)]);
    const reply = given ?? question.fallback;
    if (!reply) {
      const reason = io.interactive === false ? 'prompts are turned off' : 'the input has ended';
      throw new PromptError('eof', `No answer to ${name}: ${reason}.`);
    }
    const verdict = await Promise.race([failure, judge(reply, asking, dialogue, options)]);
    if (verdict.ok) return { result: verdict.value, answer: summaryOf(reply as Answer<Value>, asking) };
    problem = verdict.message;
    if (!given || tries >= maxTries)
      throw new PromptError('invalid', `Invalid answer to ${name}: ${sanitize(problem)}`);
  }
}
