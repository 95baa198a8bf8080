import { isMap } from '../is-map.js';
import { quoted } from '../wording.js';
import type { Definition } from './definition.js';
import { LOCALE_NAMES } from './locales.js';

/** Reports a mistake under a path of keys in the file. */
export type Complain = (path: string[], message: string) => never;

/** What is wrong with an entry of a section, if anything. */
type EntryCheck = (value: unknown, key: string) => string | undefined;

const isText = (value: unknown): boolean => typeof value === 'string';
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);

const YES_OR_NO = [true, false];
const OPTIONS = new Map<string, unknown[] | 'count'>([
  ['strict', YES_OR_NO],
  ['stopOnError', ['field', ...YES_OR_NO]],
  ['skipOnEmpty', YES_OR_NO],
  ['requiredByDefault', YES_OR_NO],
  ['unknown', ['strip', 'keep', 'reject']],
  ['maxErrors', 'count'],
  ['locale', LOCALE_NAMES],
  ['compile', ['auto', 'always', 'never']],
]);

const checkRules: EntryCheck = (value, key) => {
  if (isText(value) || isTexts(value)) return undefined;
  if (value === null) return `${quoted(key)} has no rules. Write "safe" to accept any value.`;
  if (!isMap(value)) return `The rules of ${quoted(key)} must be text such as "required|int", or a list of such texts.`;
  const path = `${key}.${Object.keys(value)[0] ?? 'name'}`;
  return `The rules of ${quoted(key)} are a map. Write a nested field as one key, such as ${quoted(path)}.`;
};

const checkMessage: EntryCheck = (value, key) =>
  isText(value) || isTexts(value) || (isMap(value) && Object.values(value).every(isText))
    ? undefined
    : `The message for ${quoted(key)} must be text, or a map of rule to text. Text that starts with "{" needs quotes.`;

const checkOption: EntryCheck = (value, key) => {
  const allowed = OPTIONS.get(key);
  if (!allowed) return `${quoted(key)} is not an option. The options are ${[...OPTIONS.keys()].join(', ')}.`;
  if (allowed !== 'count') return allowed.includes(value) ? undefined : `${key} must be one of ${allowed.join(', ')}.`;
  return Number.isSafeInteger(value) && (value as number) > 0 ? undefined : `${key} must be a whole number from 1 up.`;
};

const SECTIONS = new Map<string, EntryCheck>([
  ['rules', checkRules],
  ['messages', checkMessage],
  ['labels', (value, key) => (isText(value) ? undefined : `The label of ${quoted(key)} must be text.`)],
  ['scenes', (value, key) => (isTexts(value) ? undefined : `The scene ${quoted(key)} must be a list of fields.`)],
  ['options', checkOption],
]);

/** A field's rules are never a map. So a map under `rules` means sections, and anything else there is a field. */
export function hasSections(content: unknown): boolean {
  return isMap(content) && isMap(content.rules);
}

function checkBareMap(content: Record<string, unknown>, complain: Complain): void {
  for (const [key, value] of Object.entries(content)) {
    if (SECTIONS.has(key) && isMap(value)) {
      complain([key], `To use ${quoted(key)}, put the fields under a key "rules" beside it.`);
    }
    const problem = checkRules(value, key);
    if (problem) complain([key], problem);
  }
}

function checkSections(content: Record<string, unknown>, complain: Complain): void {
  const names = [...SECTIONS.keys()].join(', ');
  for (const [name, section] of Object.entries(content)) {
    const check =
      SECTIONS.get(name) ?? complain([name], `${quoted(name)} is not a section. The sections are ${names}.`);
    if (section !== null && !isMap(section)) complain([name], `${quoted(name)} must be a map.`);
    for (const [key, value] of Object.entries(section ?? {})) {
      const problem = check(value, key);
      if (problem) complain([name, key], problem);
    }
  }
}

/** Checks that a file's content has the shape of a rules file. Unknown keys are refused, so they stay free for later. */
export function toDefinition(content: unknown, complain: Complain): Definition {
  if (!isMap(content)) complain([], 'A rules file must be a map of field to rules, such as "age: required|int".');
  if (hasSections(content)) checkSections(content, complain);
  else checkBareMap(content, complain);
  const sections = Object.entries(hasSections(content) ? content : { rules: content });
  const definition = Object.fromEntries(sections.filter(([, section]) => section !== null)) as unknown as Definition;
  if (Object.keys(definition.rules).length === 0) complain(['rules'], 'There are no fields in this rules file.');
  return definition;
}
