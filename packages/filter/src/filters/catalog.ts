import { builtInFilters } from './built-in.js';

/** A built-in filter, as `listFilters()` describes it. */
export interface FilterInfo {
  name: string;
  aliases: string[];
  /** Its arguments, such as `start[,length]`, or `''` if it takes none. In brackets if all may be left out. */
  usage: string;
  /** What it does, in English, with code between backticks. */
  summary: string;
}

/** Each built-in filter's name, aliases, arguments and summary. */
export function listFilters(): FilterInfo[] {
  return builtInFilters.map(({ name, aliases = [], usage = '', summary }) => ({
    name,
    aliases: [...aliases],
    usage,
    summary,
  }));
}
