import { expect, test } from 'vitest';
import { onBothEngines } from '../../test/engines.js';
import { listRules } from '../index.js';

const UUID = {
  3: 'a3bb189e-8bf9-3888-9912-ace4e6543002',
  4: '9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb6d',
  5: '886313e1-3b8a-5372-9b90-0c9aee199e5d',
};
const FILE = import.meta.filename;
const FOLDER = import.meta.dirname;
const NOON = new Date('2024-05-06T12:00:00Z');
const absent = undefined;

// The names of a rule with its arguments, then the valid and the invalid values of the field x. Errors report the first
// name. Beside x stand `five` (5) and `none` (absent).
// biome-ignore format: a table
const CASES = [
  ['required', [0, false, {}, 'a'], [absent, null, '', ' \t\n', []]],
  ['filled', [absent, 0], [null, '', []]],
  ['present', [null, '', 0], [absent]],
  ['requiredIf:five,4,5', [1], [absent, []]],
  ['requiredUnless:five,4', [1], [absent]],
  ['requiredWith:none,five', [1], [absent]],
  ['requiredWithAll:five', [1], [absent]],
  ['requiredWithout:five,none', [1], [absent]],
  ['requiredWithoutAll:none', [1], [absent]],
  ['prohibited', [absent, null, ''], [0, 'a']],
  ['prohibitedIf:five,5', [absent], [1]],
  ['prohibitedUnless:five,4', [absent], [1]],

  ['string str', ['a', '1'], [1, true, ['a'], {}]],
  ['int integer', [0, -3, '12', ' 7 '], [1.5, 'a', true, [7], 2 ** 53]],
  ['uint', [0, '3'], [-1, '-1', 0.5]],
  ['number float', [1.5, '-1.5', '.5'], [Number.NaN, Number.POSITIVE_INFINITY, '1e999', '12,5', true]],
  ['bigint', [1n, 12, '-90071992547409930'], [1.5, '1.5', 2 ** 53, true]],
  ['bool boolean', [true, 0, 'OFF'], [2, 'y', []]],
  ['numeric', [1.5, '1.50'], ['1,5', Number.NaN, true]],
  ['array arr list slice', [[], [1]], ['a', {}, new Set()]],
  ['strings', [[], ['a']], [[1], 'a']],
  ['ints', [[], [1, '2']], [[1.5], [null], 1]],
  ['object map', [{}, { a: 1 }], [[], NOON, new File(['a'], 'a'), 'a']],

  ['min:3', [3, 'abc'], [2, '99', true, [1, 2, 3]]],
  ['max:2', [2, '99', '😀😀'], [2.1, 'abc', [1]]],
  ['between:2,3', [2, 3, 'ab'], [1, 4, 'a', 'abcd']],
  ['size:2', [2, 'ab'], [3, '2']],
  ['len length:2', ['ab', '😀😀'], ['a', 'abc', 12, [1, 2]]],
  ['minLen minLength:2', ['ab'], ['😀', 100, [1, 2]]],
  ['maxLen maxLength:2', ['ab', '😀😀'], ['abc', 1, [1]]],
  ['stringLength runeLength:2,3', ['ab', '😀😀😀'], ['a', 'abcd', 12]],
  ['stringLength:2', ['ab', 'abcdefgh'], ['a']],
  ['byteLength:2,3', ['é', '中', 'abc'], ['a', '😀', 12]],
  ['gt greaterThan:9', [9.5, '10'], [9, '9', 'abcdefghijk', [10]]],
  ['gte:9', [9, '9'], [8.9, '8']],
  ['lt lessThan:9', [8, '-10'], [9, 'a']],
  ['lte:9', [9, '9'], [9.1, '10']],
  ['numericBetween range:1,10', [1, '10'], [0, '11', 'abc']],
  ['multipleOf:0.1', [0.3, '0.7', 0, -1.1, 1e21], [0.35, 0.1 + 0.2, 1e-7, 'a']],
  ['multipleOf:5', [10, '-5'], [7, 2.5]],
  ['digits:3', [123, '007'], [12, '1234', '-12', '1.2']],
  ['digitsBetween:2,3', [12, '007'], [1, '1234', 'ab']],
  ['decimal:2', ['1.50', 1.25, '-0.10'], ['1.5', 1, '1.505', 'a.bc']],
  ['decimal:0,2', [1, '1.5', '1.50'], ['1.505', 1e-7]],

  ['eq equal isEqual:2', [2, '2'], [3, '02', [2], {}]],
  ['eq:a,b', ['a,b'], ['a']],
  ['ne notEq notEqual:2', [3, '02'], [2, '2', [3], {}]],
  ['intEq intEqual:2', [2, '2'], [3, 2.5, 'a']],
  ['in enum oneOf:a,2,true', ['a', 2, '2', true], ['A', 3, ['a'], {}]],
  ['notIn:a,2', ['b', 3], ['a', 2, '2', ['b'], {}]],
  ['contains:2', ['123', [1, 2], ['2'], { 2: 0 }], ['13', [12], { a: 2 }, 2]],
  ['contains:constructor', [{ constructor: 1 }], [{}]],
  ['notContains:2', ['13', [12], { a: 2 }], ['123', [2], { 2: 0 }]],
  ['stringContains:b', ['abc'], ['ac', ['b']]],
  ['startsWith:ab', ['abc'], ['cab', ['ab']]],
  ['endsWith:1', ['a1'], ['1a', 1]],
  ['empty isEmpty', [absent, null, ' '], ['a', 0, false]],
  ['accepted', [true, 1, 'on', 'YES'], [absent, '', false, 'no', 2]],
  ['declined', [false, 0, 'off'], [absent, null, true, 'maybe']],
  ['distinct', [[], [1, 2], [{ a: 1 }, { a: 2 }]], [[1, 1], ['a', 'b', 'a'], [{ a: 1, b: 2 }, { b: 2, a: 1 }], 'ab']],

  ['eqField same:five', [5], [4, absent]],
  ['neField different:five', [4, absent], [5]],
  ['gtField:five', [6, '10'], [5, 'abcdefg']],
  ['gteField:five', [5], [4]],
  ['ltField:five', [4], [5]],
  ['lteField:five', [5], [6]],
  ['confirmed', ['secret'], ['other', absent]],

  ['alpha', ['aZ'], ['a1', 'é', 'a b', 1]],
  ['alpha:unicode', ['é', 'e\u0301', '中文'], ['a1', '😀']],
  ['alphaNum', ['a1'], ['a_', 'é', 1]],
  ['alphaNum:unicode', ['é1'], ['é-']],
  ['alphaDash', ['a-1_'], ['a b', 'é']],
  ['alphaSpace', ['a b'], ['a1', 'é']],
  ['ascii', ['a\t~'], ['é', 1]],
  ['printableASCII', ['a ~'], ['a\t', 'a\x7f', 'é']],
  ['multiByte', ['aé', '😀'], ['a', 1]],
  ['hasWhitespace', ['a b', 'a\n'], ['ab']],
  ['hasLowerCase', ['Ab'], ['AB1', true]],
  ['hasUpperCase', ['Ab'], ['ab1']],
  ['regex regexp:^\\d{2,3}$', ['12'], ['1', 12, ['12']]],
  ['notRegex:\\d', ['ab'], ['a1', true]],
  ['slug', ['a-1', 'a'], ['A', 'a--b', '-a', 'a b']],
  ['num stringNumber isNumber', ['007', 12], ['-1', '1.5', -1, 'a']],
  ['intString', ['-12', '0'], ['1.5', 'a', 12]],

  ['email', ['a@example.com'], ['a@example', 'a b@example.com', 1]],
  ['url', ['example.com/a', 'http://localhost:3000', 'ftp://127.0.0.1'], ['hello', 'javascript:alert(1)', 'user@example.com', 'ws://example.com']],
  ['url:wss,ws', ['wss://example.com'], ['https://example.com']],
  ['fullUrl', ['https://example.com', 'http://[::1]/'], ['example.com', 'ftp://example.com', 'javascript:alert(1)']],
  ['dnsName hostname', ['example.com', 'localhost', '_dmarc.example.com'], ['-a.com', 'a..b', 'a b']],
  ['ip', ['10.0.0.1', '::1'], ['10.0.0', 'a']],
  ['ipv4', ['10.0.0.1'], ['::1', '256.0.0.1']],
  ['ipv6', ['2001:db8::1'], ['10.0.0.1', ':::']],
  ['cidr', ['10.0.0.0/8', '::/0'], ['10.0.0.0']],
  ['cidrv4', ['10.0.0.0/32'], ['10.0.0.0/33', '::/0']],
  ['cidrv6', ['::1/128'], ['::1/129', '10.0.0.0/8']],
  ['mac macAddress', ['00:1a:2B:3c:4d:5e'], ['00:1a:2b:3c:4d']],
  ['port', [0, 80, '65535'], [65536, -1, 1.5, 'http', 80n]],

  ['uuid', [UUID[4].toUpperCase(), '11111111-1111-1111-1111-111111111111'], [UUID[4].slice(1)]],
  ['uuid:4', [UUID[4]], [UUID[3], UUID[4].replace('-9bdd', '-1bdd')]],
  ['uuid3 uuidV3', [UUID[3]], [UUID[4]]],
  ['uuid4 uuidV4', [UUID[4]], [UUID[5]]],
  ['uuid5 uuidV5', [UUID[5]], [UUID[3]]],
  ['ulid', ['01ARZ3NDEKTSV4RRFFQ69G5FAV'], ['01ARZ3NDEKTSV4RRFFQ69G5FAU']],
  ['base64', ['YQ=='], ['YQ=', '!!!!']],
  ['dataURI', ['data:image/png;base64,YQ=='], ['image/png;base64,YQ==']],
  ['hexadecimal', ['09aF'], ['g', 10]],
  ['json', ['{"a":1}', '1', 'null'], ['{a:1}', {}, 1]],
  ['jwt', ['eyJhbGciOiJIUzI1NiJ9.e30.c2ln'], ['a.b', 'a b.c.d']],
  ['semver', ['1.2.3-rc.1+b'], ['1.2', '01.2.3']],
  ['hexColor', ['#fff', '#A0B1C2'], ['#ff', '#ggg']],
  ['rgbColor', ['rgb(0,128,255)'], ['rgb(0,0,256)', '#fff']],
  ['cssColor', ['#fff', 'rgba(0,0,0,0.5)', 'hsl(120,50%,50%)'], ['red', 'hsl(1)']],
  ['latitude lat', [-90, '45.5', 1e-7], [90.1, 'N']],
  ['longitude lon', [180, '-179.9'], [181, '1,5']],
  ['coordinate', ['45.5,-120'], ['120,45', '45']],
  ['creditCard', ['4111111111111111'], ['4111111111111112']],
  ['iban', ['DE89370400440532013000'], ['DE89370400440532013001']],
  ['isbn10', ['0306406152'], ['0306406153', '9780306406157']],
  ['isbn13', ['9780306406157'], ['9780306406158', '0306406152']],
  ['cnMobile', ['13800138000'], ['12800138000', 13800138000]],
  ['e164', ['+14155550100'], ['14155550100', '+0123']],

  ['date dateFormat', ['2024-02-29', '2024/02/29', '2024-02-29T10:00:00+02:00', NOON], ['2023-02-29', '29-02-2024', new Date(Number.NaN), 20240229]],
  ['date:d.m.yyyy HH:MM', ['1.2.2024 09:30', '01.12.2024 23:59'], ['31.2.2024 09:30', '1.2.2024 24:00', '2024-02-01']],
  ['dateTime', ['2024-02-29T10:00:00Z', '2024-02-29T10:00:00.5-03:00'], ['2024-02-31T10:00:00Z', '2024-02-29', '2024-02-29T10:00:00']],
  ['time', ['00:00', '23:59:59'], ['24:00', '9:30', '10:60']],
  ['timezone', ['Europe/Paris', 'UTC'], ['Mars/Olympus', 1]],
  ['afterDate gtDate after:2024-05-06', ['2024-05-07'], ['2024-05-06', '2024-05-06T23:59:59Z', NOON, 'soon', 1]],
  ['beforeDate ltDate before:2024-05-06', ['2024-05-05T23:59:59Z', '2024-05-06T01:00:00+02:00'], ['2024-05-06', NOON]],
  ['afterOrEqualDate gteDate:2024-05-06T12:00:00Z', [NOON, '2024-05-06 12:00:00'], ['2024-05-06T11:59:59Z']],
  ['beforeOrEqualDate lteDate:2024-05-06', ['2024-05-06T23:59:59Z', NOON], ['2024-05-07']],

  ['unixPath', ['/usr/bin'], ['C:\\a', '/a\0']],
  ['winPath', ['C:\\Users\\a'], ['/usr/bin', 'C:\\a?b']],
  ['filePath', [FILE], [FOLDER, `${FILE}.none`, 'a\0', 1]],
  ['dirPath', [FOLDER], [FILE, `${FILE}/a`]],
  ['pathExists', [FILE, FOLDER], [`${FILE}.none`]],
].map(([head, valid, invalid]) => {
  const [, names, args] = /^([^:]+)(.*)$/.exec(head);
  return { names: names.split(' '), args, valid, invalid };
});

/** These never fail, so they show in the verdict on other rules: the rules, an input that passes, one that fails. */
const MODIFIERS = {
  optional: ['optional|int', {}, { x: 'a' }],
  nullable: ['required|nullable', { x: null }, { x: '' }],
  sometimes: ['sometimes|required', {}, { x: null }],
  default: ['required|int|default:1', {}, { x: 'a' }],
  bail: ['bail|alpha', { x: 'a' }, { x: '1' }],
  excludeIf: ['excludeIf:y,1|required', { y: 1 }, { y: 2 }],
  excludeUnless: ['excludeUnless:y,1|required', { y: 2 }, { y: 1 }],
  safe: ['required|safe', { x: [1] }, {}],
  '-': ['required|-', { x: [1] }, {}],
};

const FILE_RULES = ['file', 'image', 'mime', 'ext', 'maxSize', 'minSize'];

test('every rule and alias has cases, here or (the file rules) in files.test.ts', () => {
  const listed = listRules().flatMap(({ name, aliases }) => (FILE_RULES.includes(name) ? [] : [name, ...aliases]));
  expect(new Set([...CASES.flatMap(({ names }) => names), ...Object.keys(MODIFIERS)])).toEqual(new Set(listed));
});

onBothEngines('built-in rules', ({ schema, outcome }) => {
  for (const { names, args, valid, invalid } of CASES) {
    test.each(names.map((name) => name + args))('%s', (rule) => {
      const rules = { x: rule, five: 'safe', none: 'safe' };
      const inputWith = (x) => ({ x, five: 5, x_confirmation: 'secret' });
      const errorsOn = (x) => [x, outcome(rules, inputWith(x)).errors];
      expect(valid.map(errorsOn)).toEqual(valid.map((x) => [x, undefined]));
      expect(invalid.map(errorsOn)).toEqual(invalid.map((x) => [x, { x: [names[0]] }]));
      for (const x of invalid)
        expect(schema(rules).validate(inputWith(x)).errors.one()).toMatch(/^x (?!.*\{\w+[}:]).+\.$/);
    });
  }

  test.each(Object.values(MODIFIERS))('%s', (x, valid, invalid) => {
    expect(outcome({ x, y: 'safe' }, valid)).toHaveProperty('data');
    expect(outcome({ x, y: 'safe' }, invalid)).toHaveProperty('errors.x');
  });
});
