import { schema } from '@org/validate';

/** A rule that a field may be given, if all of its values fit. */
export interface Candidate {
  rule: string;
  fits(value: unknown): boolean;
}

/** `alsoFits` narrows the rule to the values that it is a good guess for. */
function candidate(rule: string, alsoFits: (value: unknown) => boolean = () => true): Candidate {
  const check = schema(rule);
  return { rule, fits: (value) => alsoFits(value) && check.is(value) };
}

/** Converting `007` or `+4930123` would lose what makes it a code. */
function isQuantity(value: unknown): boolean {
  return typeof value !== 'string' || !/^\s*(?:\+|-?0\d)/.test(value);
}

function isExactQuantity(value: unknown): boolean {
  return isQuantity(value) && (typeof value !== 'string' || !/^\s*-?\d{16}/.test(value));
}

/** Prices that happen to be whole (`12.00`) are still not counts. */
function isWhole(value: unknown): boolean {
  return isQuantity(value) && (typeof value !== 'string' || !value.includes('.'));
}

const DATE_FORMATS = ['/', '.', '-'].flatMap((mark) =>
  ['dd/mm/yyyy', 'mm/dd/yyyy', 'd/m/yyyy', 'm/d/yyyy'].map((format) => format.replaceAll('/', mark)),
);
const TEXT_FORMATS = ['dateTime', 'date', 'time', 'email', 'fullUrl', 'uuid', 'ip', 'mac', 'e164', 'semver'];

/** The rules that are tried, the most telling first. */
export const CANDIDATES: readonly Candidate[] = [
  candidate('int', isWhole),
  candidate('bigint', isQuantity),
  candidate('number', isExactQuantity),
  candidate('bool'),
  ...TEXT_FORMATS.map((rule) => candidate(rule)),
  ...DATE_FORMATS.map((format) => candidate(`date:${format}`)),
  candidate('string'),
];
