import { parseDate } from '@org/goutil/internal';
import fc from 'fast-check';
import validator from 'validator';
import { expect, it, vi } from 'vitest';
import { emailCheck } from './email.js';
import * as lazy from './index.js';
import { dnsNameCheck } from './network.js';
import { webAddressCheck } from './url.js';

vi.mock('@org/goutil/internal', async (original) => {
  const real = await original();
  return { ...real, parseDate: vi.fn(real.parseDate) };
});

const formats = { ...lazy };
const RUNS = 4000;

/** Valid text, often with a few characters put in, taken out or replaced: the edge of the format. */
function near(valid, alphabet) {
  const edit = fc.tuple(fc.nat(300), fc.nat(1), fc.constantFrom('', ...alphabet));
  return fc.tuple(valid, fc.array(edit, { maxLength: 2 })).map(([start, edits]) =>
    edits.reduce((text, [place, cut, put]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + put + text.slice(at + cut);
    }, start),
  );
}

const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (Array.isArray(part) ? fc.constantFrom(...part) : part)))
    .map((list) => list.join(''));
const word = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom('a', 'ann', 'x1', '9', 'a-b', 'mail', 'Shop') },
  { weight: 1, arbitrary: fc.integer({ min: 56, max: 66 }).map((length) => 'a'.repeat(length)) },
);
const dotted = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join('.'));
const domain = joined(dotted, ['.'], fc.oneof(fc.constantFrom('com', 'io', 'co.uk', 'xn--p1ai'), word));

/** Asserts agreement, and that both answers were common. Returns the samples. */
function agree(check, reference, texts) {
  const samples = fc.sample(texts, { seed: 7, numRuns: RUNS });
  expect(samples.filter((text) => check(text) !== reference(text))).toEqual([]);
  const accepted = samples.filter((text) => reference(text)).length;
  expect(Math.min(accepted, RUNS - accepted)).toBeGreaterThan(RUNS / 20);
  return samples;
}

/** How often each answer was given without a call of the spy. */
function quickAnswers(check, spy, samples) {
  const counts = { true: 0, false: 0 };
  for (const text of samples) {
    spy.mockClear();
    const answer = check(text);
    if (spy.mock.calls.length === 0) counts[answer]++;
  }
  return counts;
}

it('email agrees with validator, and mostly answers without it', () => {
  const judge = vi.fn(validator.isEmail);
  const check = emailCheck(judge);
  const texts = near(joined(dotted, ['@', '+tag@', '_1@'], domain), [...'@@..-_+,"\\ \né中１ſK\u00a0', '😀']);
  const samples = agree(check, (text) => text.isWellFormed() && validator.isEmail(text), texts);
  const quick = quickAnswers(check, judge, samples);
  expect(quick.true).toBeGreaterThan(RUNS / 10);
  expect(quick.false).toBeGreaterThan(RUNS / 20);
});

it('a full URL agrees with validator, and often answers without it', () => {
  const judge = vi.fn(validator.isFQDN);
  const check = webAddressCheck({ isFQDN: judge, isIPv6: formats.isIPv6 }, ['http', 'https'], true);
  const host = fc.oneof(
    domain,
    domain,
    domain,
    fc.constantFrom('localhost', '192.0.2.1', '[::1]', 'u:p@a.io', 'a.io:81'),
  );
  const rest = near(joined(host, ['', '/', '/a/b?c=d#e', '?a', `/${'p'.repeat(80)}`]), [...'./?#-_ <%é']);
  const options = { protocols: ['http', 'https'], require_protocol: true, require_tld: false };
  // Unlike `validator`, a colon with no port after it is refused.
  const reference = (text) => validator.isURL(text, { ...options }) && !/^\w+:\/\/[^/?#]*:([/?#]|$)/.test(text);
  const samples = agree(check, reference, joined(['http://', 'https://', 'https://', 'ftp://'], rest));
  expect(quickAnswers(check, judge, samples).true).toBeGreaterThan(RUNS / 20);
});

it('a URL without a scheme agrees with validator', () => {
  agree(formats.isURL, (text) => validator.isURL(text), near(joined(domain, ['', '/a?b']), [...'./?#-_ é']));
});

it('a DNS name agrees with validator, and often answers without it', () => {
  const judge = vi.fn(validator.isFQDN);
  const check = dnsNameCheck(judge);
  const options = { require_tld: false, allow_underscores: true, allow_trailing_dot: true };
  const samples = agree(check, (text) => validator.isFQDN(text, { ...options }), near(domain, [...'.-_ é!']));
  expect(quickAnswers(check, judge, samples).true).toBeGreaterThan(RUNS / 10);
});

it('a date agrees with parseDate, which no plain day needs', () => {
  const two = (max) => fc.nat(max).map((number) => String(number).padStart(2, '0'));
  const days = joined(two(99), two(99), ['-'], two(13), ['-'], fc.oneof(two(32), fc.constantFrom('29', '30', '31')));
  agree(formats.isDate, (text) => parseDate(text) !== undefined, near(days, [...'0139-/:x ']));
  const quick = quickAnswers(formats.isDate, parseDate, fc.sample(days, { seed: 7, numRuns: RUNS }));
  expect(quick.true + quick.false).toBe(RUNS);
});

it('a timestamp agrees with parseDate, which it does not need', () => {
  const two = (max) => fc.nat(max).map((number) => String(number).padStart(2, '0'));
  const zone = fc.oneof(fc.constantFrom('Z', 'z'), joined(['+', '-'], two(24), [':'], two(60)));
  const time = joined(two(24), [':'], two(60), [':'], two(60), ['', '', '.5', '.123456789', '.1234567890'], zone);
  const stamps = near(joined(['2023', '2024'], ['-'], two(13), ['-'], two(32), [...'Tt '], time), [...'069-/:.Z ']);
  const exists = (text) => parseDate(text) !== undefined;
  const spelling = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/i;
  agree(formats.isDate, exists, stamps);
  const samples = agree(formats.isDateTime, (text) => spelling.test(text) && exists(text), stamps);
  const quick = quickAnswers(formats.isDateTime, parseDate, samples);
  expect(quick.true + quick.false).toBe(RUNS);
});

const one = (...texts) => fc.constantFrom(...texts);
const range = joined(fc.oneof(fc.ipV4(), fc.ipV6()), ['/'], fc.nat(130));
// Separators stand singly between the characters of a code, where `validator` takes any run of them anywhere.
const tidy = (text) => !/^[ -]|[ -]([ -]|$)/.test(text);

// biome-ignore format: one format a row
it.each([
  ['isIPv4', (text) => validator.isIP(text, 4), fc.ipV4(), '0256. '],
  ['isIPv6', (text) => validator.isIP(text, 6), fc.ipV6(), '0f:.%g'],
  ['isIP', (text) => validator.isIP(text), fc.oneof(fc.ipV4(), fc.ipV6()), '0f:.'],
  ['isCIDR', (text) => validator.isIPRange(text), range, '0/:.'],
  ['isMAC', (text) => validator.isMACAddress(text), one('01:23:45:67:89:ab', '01-23-45-67-89-AB-cd-ef', '0123.4567.89ab'), '0g:-.'],
  ['isPort', (text) => validator.isPort(text), fc.nat(70_000).map(String), '09.x'],
  ['isUUID', (text) => validator.isUUID(text, 'loose'), fc.uuid(), '0Fg-'],
  ['isULID', (text) => validator.isULID(text), fc.ulid(), '8ILUaz'],
  ['isBase64', (text) => text !== '' && validator.isBase64(text), fc.base64String(), 'a=+-'],
  ['isHexColor', (text) => validator.isHexColor(text), one('#abc', 'A1B2C3', '#11223344'), '#0g'],
  ['isSemVer', (text) => validator.isSemVer(text), one('1.0.10', '0.1.0-rc.1', '1.2.3-0.a-b+01.x'), '01.-+a_'],
  ['isSlug', (text) => validator.isSlug(text), one('a', 'my-post_2'), '-_aA '],
  ['isCnMobile', (text) => validator.isMobilePhone(text, 'zh-CN'), one('13800138000', '+8619912345678'), '0129+'],
  ['isIBAN', (text) => tidy(text) && !/^.[ -]/.test(text) && validator.isIBAN(text), one('GB82 WEST 1234 5698 7654 32', 'NO9386011117947'), '0 -a'],
  ['isISBN10', (text) => tidy(text) && validator.isISBN(text, 10), one('0-306-40615-2', '080442957X'), '0 -X'],
  ['isISBN13', (text) => tidy(text) && validator.isISBN(text, 13), one('978-0-306-40615-7'), '0 -X'],
  ['isCreditCard', (text) => tidy(text) && validator.isCreditCard(text), one('4111 1111 1111 1111', '378282246310005'), '04 -'],
])('%s agrees with validator', (name, reference, valid, alphabet) => {
  agree(formats[name], reference, near(valid, [...alphabet]));
});

it.each([3, 4, 5])('a UUID of version %i agrees with validator', (version) => {
  agree(
    formats.uuidCheck(version),
    (text) => validator.isUUID(text, version),
    near(fc.uuid({ version: [version, 1] }), [...'0cB']),
  );
});
