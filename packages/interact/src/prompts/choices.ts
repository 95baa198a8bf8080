import { strip } from '@org/color';
import { sanitize, truncate } from '@org/color/text';
import { DefinitionError, didYouMean, toStr } from '@org/goutil/internal/terminal';
import { fold, type Item } from '../machines/choice-list.js';

/** A choice in full. */
export interface Choice<Value = unknown> {
  /** What the prompt gives. It may be anything, but only text, a number or a boolean can stand in for a label. */
  value: Value;
  label?: string | undefined;
  /** A note beside the label. */
  hint?: string | undefined;
  /** Shows the choice, but refuses it. */
  disabled?: boolean | undefined;
}

/** A list of values or of whole choices, or a map from value to label. */
export type Choices = readonly (string | number | Choice)[] | Readonly<Record<string, string>>;

type ValueOfEntry<Entry> = Entry extends Choice<infer Value> ? Value : Entry;

/** The values that some choices offer. */
export type ChoiceValue<List extends Choices> = List extends readonly (infer Entry)[]
  ? ValueOfEntry<Entry>
  : `${keyof List & (string | number)}`;

const LONGEST_QUOTE = 60;

const oneLine = (text: string): string => sanitize(text, { keepStyles: true });
const quote = (text: string): string => `"${truncate(sanitize(text), LONGEST_QUOTE)}"`;

function itemOf(entry: string | number | Choice, at: number): Item {
  const choice: Choice = typeof entry === 'object' && entry !== null ? entry : { value: entry };
  const label = toStr(choice.label ?? choice.value);
  if (!('value' in choice)) throw new DefinitionError(`Choice ${at + 1} has no value.`);
  if (label === undefined) throw new DefinitionError(`Choice ${at + 1} needs a label, since its value is not text.`);
  const shown = oneLine(label);
  const hint = oneLine(String(choice.hint ?? ''));
  return { value: choice.value, label: shown, hint, disabled: Boolean(choice.disabled), folded: fold(strip(shown)) };
}

export function itemsOf(choices: Choices): Item[] {
  if (typeof choices !== 'object' || choices === null || (!Array.isArray(choices) && Symbol.iterator in choices)) {
    throw new DefinitionError('The choices must be an array, or a plain object from value to label.');
  }
  const entries = Array.isArray(choices)
    ? choices
    : Object.entries(choices).map(([value, label]) => ({ value, label }));
  const items = Array.from(entries, itemOf);
  if (items.every((item) => item.disabled)) throw new DefinitionError('There is no choice that can be chosen.');
  return items;
}

/** For each key, the first item that has it. One that can be chosen goes before one that cannot. */
function indexBy(items: readonly Item[], keyOf: (item: Item) => unknown): Map<unknown, Item> {
  const index = new Map<unknown, Item>();
  for (const item of items) if (index.get(keyOf(item))?.disabled !== false) index.set(keyOf(item), item);
  return index;
}

/** The items that the values of a `default` name. */
export function itemsByValue(items: readonly Item[], values: readonly unknown[]): Item[] {
  const byValue = indexBy(items, (item) => item.value);
  return values.map((value) => {
    const item = byValue.get(value);
    if (item && !item.disabled) return item;
    const name = quote(toStr(value) ?? typeof value);
    throw new DefinitionError(`The default ${name} is ${item ? 'disabled' : "not one of the choices' values"}.`);
  });
}

/** Makes the function that finds the item which a typed answer names. */
export function finderOf(items: readonly Item[]): (answer: string) => Item | undefined {
  const byValue = indexBy(items, (item) => toStr(item.value));
  const byLabel = indexBy(items, (item) => strip(item.label));
  const byFoldedLabel = indexBy(items, (item) => item.folded);
  const byName = (name: string): Item | undefined => byValue.get(name) ?? byLabel.get(name);
  return (answer) => {
    const text = answer.trim();
    const byNumber = /^\d+$/.test(text) ? items[Number(text) - 1] : undefined;
    return byName(answer) ?? byName(text) ?? byNumber ?? byFoldedLabel.get(fold(text));
  };
}

/** Why an answer is refused, given the item that it names, if any. */
export function refusal(items: readonly Item[], answer: string, named: Item | undefined): { problem: string } {
  if (named) return { problem: `${quote(strip(named.label))} is disabled.` };
  const labels = items.filter((item) => !item.disabled).map((item) => strip(item.label));
  return { problem: `${quote(answer.trim())} is not one of the choices.${didYouMean(answer.trim(), labels)}` };
}

/** The numbered list and the line that asks, for where nothing can be redrawn. */
export function listing(items: readonly Item[], request: string, defaults: readonly Item[]): string {
  const digits = String(items.length).length;
  const lines = items.map(({ label, hint, disabled }, at) => {
    const notes = [hint, disabled && 'disabled'].filter(Boolean).join(', ');
    return `\n  ${String(at + 1).padStart(digits)}) ${label}${notes && ` (${notes})`}`;
  });
  const preset = defaults.map((item) => item.label).join(', ');
  return `${lines.join('')}\n${request}${preset && ` [${preset}]`}: `;
}
