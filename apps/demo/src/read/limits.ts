/** The most characters in one CSV row, JSON line or item of a JSON list. */
export const LONGEST_RECORD = 4 * 1024 * 1024;
/** The most characters in a YAML file or a rules file, which are read whole. */
export const LONGEST_YAML = 4 * 1024 * 1024;
/** The same limits, as messages give them. */
export const LIMIT_IN_WORDS = '4 MiB';
/** How many lists and objects a value may lie in. */
export const DEEPEST_NESTING = 256;
/** The most columns of a table, which is also the most that a spreadsheet holds. */
export const MOST_COLUMNS = 16_384;
