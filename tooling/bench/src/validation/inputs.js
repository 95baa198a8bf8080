// Each function makes one case: an input, and the output that every contender has to give for it.
import { int, pick, random, sample, seeded, shuffled, word } from './random.js';
import { PAYMENTS, PLANS } from './spec.js';

const coin = () => random() < 0.5;

/**
 * Shuffles keys into one of 32 orders: enough to make property loads megamorphic.
 * @template T
 * @param {() => T} shuffle
 */
const inOneOf32Orders = (shuffle) => seeded(int(1, 32) * 7919, shuffle);

export function flatClean() {
  const expected = {
    id: int(1, 1e6),
    name: word(4, 14),
    bio: word(20, 80),
    score: sample.money(),
    rank: int(-500, 500),
    active: coin(),
    admin: coin(),
    address: { city: word(4, 12), floor: int(0, 40), verified: coin() },
  };
  return { input: expected, expected };
}

export function flat() {
  const { expected } = flatClean();
  return { input: { ...expected, address: { ...expected.address, note: word(3, 8) }, extra: int(0, 9) }, expected };
}

export function flatMixed() {
  const { input, expected } = flat();
  return { input: inOneOf32Orders(() => shuffled({ ...input, address: shuffled(input.address) })), expected };
}

export function signup(withWebsite = coin()) {
  const email = sample.email();
  const expected = {
    email,
    username: `${word(3, 10)}_${int(0, 99)}`,
    age: int(18, 99),
    ...(withWebsite && { website: sample.url() }),
    id: sample.uuid(),
    plan: pick(PLANS),
    birthday: sample.date(),
    terms: true,
  };
  const typed = pick([email, ` ${email} `, `${email.charAt(0).toUpperCase()}${email.slice(1)} `]);
  return { input: { ...expected, email: typed, age: String(expected.age), terms: 'on' }, expected };
}

export function invalid() {
  const bad = { email: sample.badEmail(), username: word(1, 2), age: String(pick([int(1, 17), int(121, 200)])) };
  return { input: { ...signup().input, ...bad } };
}

export function order() {
  const item = () => ({
    sku: `${word(3, 3).toUpperCase()}-${int(10000, 99999)}`,
    qty: int(1, 50),
    price: sample.money(),
  });
  const expected = {
    id: int(1, 1e6),
    customer: { name: word(4, 14), vip: coin() },
    items: Array.from({ length: 100 }, item),
  };
  return { input: expected, expected };
}

export function booking() {
  const [month, adults, payment] = [int(1, 11), int(1, 8), pick(PAYMENTS)];
  const expected = {
    guest: word(4, 14),
    email: sample.email(),
    checkIn: sample.monthEnd(month),
    checkOut: sample.monthEnd(month + 1),
    adults,
    ...(coin() && { beds: int(1, adults) }),
    payment,
    ...(payment === 'invoice' && { company: word(4, 20) }),
    ...(coin() && { notes: word(10, 120) }),
  };
  return { input: inOneOf32Orders(() => shuffled(expected)), expected };
}
