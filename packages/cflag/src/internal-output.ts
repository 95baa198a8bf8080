// What needs colour, and so is loaded only when a run prints help or an error. It carries no compatibility promise.
export { formatError } from './output/error-text.js';
export { fillVariables, type HelpPage, type HelpTopic } from './output/page.js';
export { plainPage, plainText } from './output/plain-page.js';
export type { Row } from './output/rows.js';
export { formatHelp } from './output/terminal-help.js';
