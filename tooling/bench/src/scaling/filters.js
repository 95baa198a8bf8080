import { filtration } from '@org/filter';
import { builtInFilters } from '@org/filter/internal';
import { ADVERSARIAL, holdLinearOnText } from './texts.js';

/** What to write for the filters that need an argument or a list. */
const WRITTEN = new Map([
  ['substr', 'substr:1,100000'],
  ['trimStrings', 'strToArray|trimStrings'],
  ['stringsToInts', 'strToArray|stringsToInts'],
  ['unique', 'strToArray|unique'],
]);
const VARIANTS = ['trim:a1', 'rtrim:a1', 'strToArray:a', 'strToTime:d.m.yyyy'];

/** @type {(filters: string) => [string, (text: string) => unknown]} */
function subjectOf(filters) {
  const cleaner = filtration({ value: filters });
  return [filters, (text) => cleaner.run({ value: text })];
}

export function run() {
  const written = builtInFilters.map(({ name }) => WRITTEN.get(name) ?? name);
  return holdLinearOnText('filters', [...written, ...VARIANTS].map(subjectOf), ADVERSARIAL);
}
