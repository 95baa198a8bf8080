import { browse, type ChoiceList, type Item, openList } from '../machines/choice-list.js';
import type { PromptOptions, Question, Reply } from '../question.js';
import { type Marker, pageSize, renderList } from '../render/list.js';
import { run } from '../session/run.js';
import { type Choices, type ChoiceValue, finderOf, itemsByValue, itemsOf, listing, refusal } from './choices.js';

/** Options of `select`. */
export interface SelectOptions<Value, Output = Value> extends PromptOptions<Value, Output> {
  /** The value of the choice that is marked at first, and taken for a blank line and at the end of input. */
  default?: Value | undefined;
}

function selectQuestion<Value>(items: Item[], defaults: Item[]): Question<Value, ChoiceList> {
  const [preset] = defaults;
  const replyOf = (item: Item | undefined): Reply<Value> =>
    item ? { value: item.value as Value, label: item.label } : { problem: 'Choose one of the choices.' };
  return {
    start: openList(items, preset),
    press: (list, key, room) => browse(list, key, () => pageSize(room())),
    submit: ({ shown, cursor }, key) => (key.name === 'enter' ? replyOf(shown[cursor]) : undefined),
    render(list, theme, room) {
      const { color, symbols } = theme;
      const marker: Marker = (_, isCurrent) => (isCurrent ? color.green(symbols.on) : color.dim(symbols.off));
      return renderList(list, marker, [`${symbols.arrows} move`, 'enter choose', 'type to filter'], theme, room);
    },
    plainSuffix: () => listing(items, 'Your choice', defaults),
    parse(line) {
      if (line.trim() === '') return replyOf(preset);
      const item = finderOf(items)(line);
      return item && !item.disabled ? replyOf(item) : refusal(items, line, item);
    },
    fallback: preset && replyOf(preset),
  };
}

/** Asks for one of the choices, and gives its value. */
export async function select<const List extends Choices, Output = ChoiceValue<List>>(
  message: string,
  choices: List,
  options: SelectOptions<NoInfer<ChoiceValue<List>>, Output> = {},
): Promise<NoInfer<Output>> {
  const items = itemsOf(choices);
  const defaults = itemsByValue(items, options.default === undefined ? [] : [options.default]);
  return run(message, selectQuestion<ChoiceValue<List>>(items, defaults), options);
}
