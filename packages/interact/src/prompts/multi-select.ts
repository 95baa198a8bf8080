import { DefinitionError } from '@org/goutil/internal/terminal';
import { browseAndTick, type ChoiceList, type Item, openList } from '../machines/choice-list.js';
import type { PromptOptions, Question, Reply } from '../question.js';
import { type Marker, pageSize, renderList } from '../render/list.js';
import { run } from '../session/run.js';
import { type Choices, type ChoiceValue, finderOf, itemsByValue, itemsOf, listing, refusal } from './choices.js';

/** Options of `multiSelect`. */
export interface MultiSelectOptions<Value, Output = Value[]> extends PromptOptions<Value[], Output> {
  /** The values that are ticked at first, and taken for a blank line and at the end of input. */
  default?: readonly Value[] | undefined;
  /** The fewest choices that must be ticked. The default is 0. */
  min?: number | undefined;
  /** The most choices that may be ticked. */
  max?: number | undefined;
}

interface Limits {
  min: number;
  max: number;
}

function checkLimits({ min, max }: Limits, items: readonly Item[]): void {
  const available = items.filter((item) => !item.disabled).length;
  if (!Number.isInteger(min) || min < 0 || min > available) {
    throw new DefinitionError(`min must be a whole number from 0 to ${available}, the number of choices.`);
  }
  if (Math.floor(max) !== max || max < Math.max(1, min)) {
    throw new DefinitionError(`max must be a whole number from ${Math.max(1, min)} up.`);
  }
}

function multiQuestion<Value>(
  items: Item[],
  defaults: Item[] | undefined,
  { min, max }: Limits,
): Question<Value[], ChoiceList> {
  function replyOf(ticked: ReadonlySet<Item>): Reply<Value[]> {
    if (ticked.size < min) return { problem: `Choose at least ${min}.` };
    if (ticked.size > max) return { problem: `Choose at most ${max}.` };
    const chosen = items.filter((item) => ticked.has(item));
    const label = chosen.map((item) => item.label).join(', ') || 'none';
    return { value: chosen.map((item) => item.value as Value), label };
  }

  function parse(line: string): Reply<Value[]> {
    if (line.trim() === '') return replyOf(new Set(defaults));
    const find = finderOf(items);
    const ticked = new Set<Item>();
    // A label may hold commas itself.
    for (const answer of find(line) ? [line] : line.split(',').filter((part) => part.trim() !== '')) {
      const item = find(answer);
      if (!item || item.disabled) return refusal(items, answer, item);
      ticked.add(item);
    }
    return replyOf(ticked);
  }

  return {
    start: openList(items, undefined, defaults),
    press: (list, key, room) => browseAndTick(list, key, () => pageSize(room())),
    submit: ({ ticked }, key) => (key.name === 'enter' ? replyOf(ticked) : undefined),
    render(list, theme, room) {
      const { color, symbols } = theme;
      const marker: Marker = (item, isCurrent) => {
        const box = list.ticked.has(item) ? color.green(symbols.ticked) : color.dim(symbols.unticked);
        return `${isCurrent ? color.cyan(symbols.pointer) : ' '} ${box}`;
      };
      const count = list.ticked.size > 0 ? [`${list.ticked.size} chosen`] : [];
      return renderList(list, marker, [...count, 'space toggle', 'enter confirm', 'type to filter'], theme, room);
    },
    plainSuffix: () => listing(items, 'Your choices, with commas', defaults ?? []),
    parse,
    fallback: defaults && replyOf(new Set(defaults)),
  };
}

/** Asks for any number of the choices, and gives their values in the order of the list. */
export async function multiSelect<const List extends Choices, Output = ChoiceValue<List>[]>(
  message: string,
  choices: List,
  options: MultiSelectOptions<NoInfer<ChoiceValue<List>>, Output> = {},
): Promise<NoInfer<Output>> {
  const items = itemsOf(choices);
  const { default: values, min = 0, max = Number.POSITIVE_INFINITY } = options;
  checkLimits({ min, max }, items);
  if (values !== undefined && !Array.isArray(values)) {
    throw new DefinitionError('The default of a multiSelect must be an array of values.');
  }
  const question = multiQuestion<ChoiceValue<List>>(items, values && itemsByValue(items, values), { min, max });
  return run(message, question, options);
}
