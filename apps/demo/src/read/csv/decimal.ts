import type { DecimalMark } from '../record.js';

const SPACES = " \u00a0\u202f'’";
const SPELLINGS: Record<DecimalMark, RegExp> = {
  '.': new RegExp(`^[+-]?(?:\\d*|[1-9]\\d{0,2}(?:[,${SPACES}]\\d{3})+)(?:\\.\\d+)?(?:[eE][+-]?\\d+)?$`),
  ',': new RegExp(`^[+-]?(?:\\d*|[1-9]\\d{0,2}(?:[.${SPACES}]\\d{3})+)(?:,\\d+)?(?:[eE][+-]?\\d+)?$`),
};

/** A number with that decimal mark, and perhaps thousands separators, as the rules read it: `1.234,5` is `1234.5`. */
export function plainNumber(text: string, mark: DecimalMark): string | undefined {
  if (!/\d/.test(text) || !SPELLINGS[mark].test(text)) return undefined;
  return text.replace(/[^\deE+-]/g, (separator) => (separator === mark ? '.' : ''));
}

/** Whether the point could as well separate thousands, as in `1.234`. */
export function pointMayGroup(text: string): boolean {
  return text.charCodeAt(text.length - 4) === 46 && /^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(text);
}
