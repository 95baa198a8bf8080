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

/** What a table's start shows about its decimal mark, short of proof that it is a point. */
export type MarkSigns = 'comma' | 'unsure' | 'none';

const CELL_WITH_COMMA = /"[+-]?\d[\d.]{0,30},\d{1,30}"/;
const BARE_CELL_WITH_COMMA = /(?:^|[;\t|]) ?[+-]?\d[\d.]{0,30},\d{1,30} ?(?:$|[;\t|])/m;

/** Programs that write decimal commas rarely separate cells with commas. */
export function markSigns(sample: string, separator: string): MarkSigns {
  if (CELL_WITH_COMMA.test(sample)) return 'comma';
  if (separator === ',') return 'none';
  return BARE_CELL_WITH_COMMA.test(sample) ? 'comma' : 'unsure';
}
