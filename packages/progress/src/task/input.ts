import { DefinitionError } from '@org/goutil/internal/terminal';

/** A total that can be shown. `NaN`, `Infinity` and -1 are how a missing length usually arrives, and mean unknown. */
export function knownTotal(total: number | undefined): number | undefined {
  if (total === undefined || total === null) return undefined;
  if (typeof total !== 'number') {
    throw new DefinitionError(
      `The total must be a number, or undefined if it is unknown, but it is of type ${typeof total}.`,
    );
  }
  return Number.isFinite(total) && total >= 0 ? total : undefined;
}

export function notACount(method: string, value: unknown): TypeError {
  return new TypeError(
    `${method}() takes a finite number, not ${typeof value === 'number' ? value : `a value of type ${typeof value}`}.`,
  );
}

/** Gives the text of the highest percentage that has been reached, or else of the lowest. */
export function messagePicker(messages: Readonly<Record<number, string>>): (percent: number) => string | undefined {
  const stages = Object.entries(messages).map(([key, text]) => {
    const from = Number(key);
    if (from >= 0 && from <= 100 && typeof text === 'string') return { from, text };
    throw new DefinitionError(`messages must map percentages from 0 to 100 to strings, which "${key}" does not.`);
  });
  stages.sort((a, b) => a.from - b.from);
  return (percent) => (stages.findLast(({ from }) => from <= percent) ?? stages[0])?.text;
}
