// Seeded values, so that every contender's process sees the same inputs.
let seed = 1;

export function random() {
  seed = (seed * 48271) % 2147483647;
  return seed / 2147483647;
}

/**
 * Runs `make` on a sequence of its own.
 * @template T
 * @param {number} start
 * @param {() => T} make
 */
export function seeded(start, make) {
  const resume = seed;
  seed = start;
  const value = make();
  seed = resume;
  return value;
}

/** @type {(min: number, max: number) => number} */
export const int = (min, max) => min + Math.floor(random() * (max - min + 1));

/** @type {<T>(list: ArrayLike<T>) => T} */
export const pick = (list) => /** @type {never} */ (list[int(0, list.length - 1)]);

/** @type {(alphabet: string, length: number) => string} */
const chars = (alphabet, length) => Array.from({ length }, () => pick(alphabet)).join('');

/** @type {(min: number, max: number) => string} */
export const word = (min, max) => chars('abcdefghijklmnopqrstuvwxyz', int(min, max));

/** @param {number} length */
const hex = (length) => chars('0123456789abcdef', length);
/** @param {number} number */
const twoDigits = (number) => String(number).padStart(2, '0');
const host = () => `${word(4, 10)}.${pick(['com', 'org', 'io', 'co.uk'])}`;

export const sample = {
  money: () => int(1, 99999) / 100,
  email: () => `${word(3, 8)}${pick(['.', '_', '+', ''])}${word(3, 8)}@${host()}`,
  badEmail: () => pick([`${word(4, 9)}.${host()}`, `${word(4, 9)}@${word(4, 9)},com`]),
  url: () => `https://${pick(['', 'www.'])}${host()}/${word(0, 12)}${pick(['', `?ref=${word(3, 6)}`])}`,
  uuid: () => `${hex(8)}-${hex(4)}-4${hex(3)}-${pick('89ab')}${hex(3)}-${hex(12)}`,
  date: () => `${int(1940, 2010)}-${twoDigits(int(1, 12))}-${twoDigits(int(1, 28))}`,
  /** @type {(month: number) => string} Day 29, 30 or 31 of a month of a leap year. */
  monthEnd: (month) => `2032-${twoDigits(month)}-${int(29, new Date(Date.UTC(2032, month, 0)).getUTCDate())}`,
};

/** @param {object} record */
export const shuffled = (record) =>
  Object.fromEntries(
    Object.entries(record)
      .map((entry) => ({ entry, rank: random() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ entry }) => entry),
  );
