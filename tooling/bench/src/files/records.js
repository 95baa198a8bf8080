// The records of the workloads. Each fits the example rules of its name, and every second one has one of four mistakes.

const TEAMS = ['design', 'engineering', 'sales', 'support'];
const PERSON_MISTAKES = [
  { email: 'nobody(at)example.com' },
  { age: 7 },
  { team: 'marketing' },
  { started: '2021-02-30' },
];
const ORDER_MISTAKES = [
  { number: 'B-17' },
  { delivery: 'drone' },
  { customer: { name: 'Nobody', email: 'nobody(at)example.com' } },
  { items: [{ sku: 'MUG-01', quantity: 0, price: 12.5 }] },
];

/** @type {(at: number, most: number) => string} */
const twoDigits = (at, most) => String(1 + (at % most)).padStart(2, '0');
/** @type {(at: number) => string} */
const day = (at) => `20${twoDigits(at, 23)}-${twoDigits(at, 12)}-${twoDigits(at, 28)}`;
/** @type {(at: number, mistakes: object[]) => object | undefined} */
const mistake = (at, mistakes) => (at % 2 === 1 ? mistakes[(at >> 1) % 4] : undefined);

/**
 * Ten flat fields.
 * @param {number} at
 */
export function person(at) {
  return {
    id: at + 1,
    name: `Person ${at} Example`,
    email: `person${at}@example.com`,
    age: 18 + (at % 50),
    team: TEAMS[at % 4],
    salary: 40_000 + (at % 9973) * 7.25,
    started: day(at),
    remote: at % 3 === 0,
    phone: `+120255501${twoDigits(at, 99)}`,
    skills: 'triage, writing',
    ...mistake(at, PERSON_MISTAKES),
  };
}

/**
 * A nested object, a key that is often absent, and a list of one to five items.
 * @param {number} at
 */
export function order(at) {
  const byPost = at % 3 > 0;
  return {
    number: `A-${1000 + (at % 9000)}`,
    placed: `${day(at)}T${twoDigits(at, 23)}:${twoDigits(at, 59)}:00Z`,
    customer: { name: `Person ${at} Example`, email: `person${at}@example.com` },
    delivery: byPost ? 'post' : 'pickup',
    ...(byPost && { address: `${1 + (at % 97)} Sample Street, Exampleton` }),
    items: Array.from({ length: 1 + (at % 5) }, (_, item) => ({
      sku: `TEA-${twoDigits(at + item, 89)}`,
      quantity: 1 + ((at + item) % 7),
      price: (95 + ((at + item) % 4999)) / 100,
    })),
    ...mistake(at, ORDER_MISTAKES),
  };
}
