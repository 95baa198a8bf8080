export { DefinitionError } from '@org/goutil/internal/terminal';
export { PromptError } from './prompt-error.js';
export type { Choice, Choices } from './prompts/choices.js';
export { type ConfirmOptions, confirm } from './prompts/confirm.js';
export { type MultiSelectOptions, multiSelect } from './prompts/multi-select.js';
export { type SelectOptions, select } from './prompts/select.js';
export { type AskOptions, ask, password, readFirst, readLine } from './prompts/text.js';
export type { PromptOptions } from './question.js';
