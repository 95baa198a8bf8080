import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import * as eager from '../is.js';
import * as lazy from './index.js';

const formats = { ...lazy };
const is = { ...eager };
const file = fileURLToPath(import.meta.url);
const folder = fileURLToPath(new URL('.', import.meta.url));
const label = 'a'.repeat(63);
const U4 = '3f2504e0-4f89-41d3-9a0c-0305e82c3301';

// biome-ignore format: one format a row, valid and then invalid
const examples = {
  isEmail: [['a.b+c@example.co.uk', 'Ann@Example.COM', 'josé@example.com', "o'neil@example.com", '"a b"@example.com', 'a@例子.中国', `${label}a@b.co`, `a@b.${label}`], ['a@example', 'a..b@example.com', 'a b@example.com', 'a@example.com\n', '\ud800@example.com', 'a@-b.com', 'a@b,com', `${label}aa@b.co`, `a@b.${label}a`]],
  isURL: [['example.com/x', 'example.com:8080?a', 'http://localhost:5173/x', 'https://2048.example', 'ftp://127.0.0.1/', 'HTTP://EXAMPLE.COM', 'http://u:p@db/', 'http://[::1]', 'https://例子.中国/路', 'example.com/?to=http://a.b/@c', `http://${label}.com`], ['hello', 'localhost', '127.0.0.1', 'javascript:void(0)', 'javascript://example.com/%0aalert(1)', 'mailto:a@example.com', 'user@example.com', 'u:p@example.com', 'http://', '//example.com', 'http:example.com', 'http://a.com:0', 'http://a.com:65536', 'http://a.com/a b', 'http://a.com/<b>', 'http://a.com/\0', 'http://a.com/\ud800', 'http://a.com\\@b.com', 'http://@a.com', 'http://1.2.3.256', 'http://[::g]', 'http://[::1x', `http://${label}a.com`, `http://${label}a.co/a`, `http://a.com/${'a'.repeat(2084)}`]],
  isFullURL: [['https://example.com?a=1#b', 'http://[::1]:80/', 'http://localhost'], ['example.com', 'ftp://example.com', 'https://']],
  isDNSName: [['example.com', 'localhost', 'example.com.', '_dmarc.example.com', 'db-1', 'bücher.example'], ['-a.com', 'a..com', 'a b', 'a\u3000b.com', '\ud800.com', '192.0.2.1', `${label}a`, `${label}.`.repeat(4)]],
  isIP: [['192.0.2.1', '::1'], ['192.0.2', 'localhost']],
  isIPv4: [['0.0.0.0', '255.255.255.255'], ['192.0.2.256', '::1', '01.2.3.4', '1.2.3.4.', '1.2.3']],
  isIPv6: [['2001:db8::1', '::ffff:192.0.2.1', 'fe80::1%eth0'], ['192.0.2.1', '1::2::3', '::g']],
  isCIDR: [['192.0.2.0/24', '2001:db8::/128'], ['192.0.2.0', '192.0.2.0/33', '::/129', '192.0.2.0/08']],
  isCIDRv4: [['0.0.0.0/0'], ['::/0']],
  isCIDRv6: [['2001:db8::/32'], ['192.0.2.0/24', 'fe80::1%eth0/64']],
  isMAC: [['01:23:45:67:89:aB', '01-23-45-67-89-ab-cd-ef', '0123.4567.89ab'], ['01:23:45-67:89:ab', '01:23:45:67:89', '01:23:45:67:89:ab:cd']],
  isPort: [['0', '80', '65535'], ['65536', '-1', '080', '8.5']],
  isUUID: [[U4, U4.toUpperCase(), '11111111-1111-1111-1111-111111111111'], [U4.replaceAll('-', ''), `${U4}0`, U4.replace('f', 'g')]],
  isULID: [['01ARZ3NDEKTSV4RRFFQ69G5FAV'], ['81ARZ3NDEKTSV4RRFFQ69G5FAV', '01ARZ3NDEKTSV4RRFFQ69G5FAU']],
  isBase64: [['YQ==', 'YWI=', 'a+/9'], ['YQ', 'Y===', 'a-_9', '====']],
  isDataURI: [['data:,Hi%20you', 'data:image/svg+xml;charset=utf-8;base64,YQ==', 'data:;base64,'], ['data:text/plain', 'data:;base64,Y', 'data:,<b>', 'data:,%zz', 'text/plain,a']],
  isHexadecimal: [['00fF', '0x1a'], ['0x', 'fg', '#ff']],
  isJSON: [['{"a":1}', '1', 'null'], ['{a:1}', '[1,]']],
  isJWT: [['eyJhbGciOiJub25lIn0.e30.', 'eyJhIjoxfQ.e30.a-_b'], ['a.b', '..', 'a.b.c.d', 'a.b.c=']],
  isSemVer: [['0.1.0', '1.0.0-rc.0.0a+build.007'], ['1.0', 'v1.0.0', '01.0.0', '1.0.0-01', '1.0.0-a..b', '1.0.0+a.']],
  isHexColor: [['#909', 'ff0000', '#ff000080', '#f008'], ['#90', '#ff000', '#ggg']],
  isRGBColor: [['rgb(255,122,0)', 'rgba(0, 0, 0, .5)', 'RGB(10% 20% 100% / 50%)'], ['rgb(256,0,0)', 'rgb(1,2)', 'rgb(1,2,3,)', 'rgb(1 2)', 'rgb(1,2,3,2)', 'rgb(1,2,3,1,1)', 'rgb(-1,0,0)', 'rgb(1deg,0,0)', 'hsl(1,2%,3%)']],
  isCSSColor: [['#909', 'rgb(1,2,3)', 'hsla(120,50%,50%,0.5)', 'hsl(-0.5turn 50% 50%)'], ['909', 'red', 'hsl(1%,2%,3%)', 'hsl(1,101%,3%)', 'hsl(1,2,3)']],
  isLatitude: [['-90', '+45.5', '1e-7'], ['90.1', '0x10', '1e1', 'north']],
  isLongitude: [['-180', '179.999'], ['180.1']],
  isCoordinate: [['23.8, 90.4', '-90,180'], ['91,0', '0,181', '1', '1,', '1,2,3']],
  isCreditCard: [['4111111111111111', '5555 5555 5555 4444', '3782-822463-10005'], ['4111111111111112', '0000000000000000', '5108']],
  isIBAN: [['GB82 WEST 1234 5698 7654 32', 'NO9386011117947'], ['GB83WEST12345698765432', 'XX82WEST12345698765432']],
  isISBN10: [['0-306-40615-2', '080442957X'], ['0306406153', '9780306406157']],
  isISBN13: [['978-0-306-40615-7'], ['9780306406158', '0306406152']],
  isCnMobile: [['13800138000', '+8613800138000'], ['12800138000', '1380013800']],
  isE164: [['+14155550100'], ['14155550100', '+0123', '+1234567890123456']],
  isAlpha: [['abC'], ['é', 'a1']],
  isAlphaNum: [['a1'], ['a_1', 'é']],
  isAlphaDash: [['a-b_1'], ['a b', 'é']],
  isAlphaSpace: [['Ann Lee'], ['a1', 'a\tb', 'é']],
  isUnicodeAlpha: [['José', '日本', 'हिन्दी', '𠀀'], ['a1', '😀', '\ud840']],
  isUnicodeAlphaNum: [['é1', '٣'], ['é-1']],
  isUnicodeAlphaDash: [['é-1_'], ['é 1']],
  isUnicodeAlphaSpace: [['José Ñ'], ['é1']],
  isASCII: [['a\n~'], ['é']],
  isPrintableASCII: [['a ~'], ['a\n', '\x7f']],
  isMultiByte: [['aé', '😀'], ['abc']],
  hasWhitespace: [['a b', 'a\u3000'], ['ab']],
  hasLowerCase: [['Ab', 'Éé'], ['A1']],
  hasUpperCase: [['aB', 'éÉ'], ['a1']],
  isSlug: [['a', 'my-post_2'], ['-a', 'a-', 'a--b', 'A', 'a b']],
  isNum: [['007'], ['-1', '1.5']],
  isIntString: [['-1', '+007'], ['1.0', '-']],
  isDate: [['2025-08-31', '2024-02-29', '2024/02/29', '2025-03-09T08:15+05:30'], ['2025-04-31', '2025-02-29', '1900-02-29', '31-01-2025', '2025-03/09', '99x9-01-01', '2025-00-10']],
  isDateTime: [['2025-03-09T08:15:00.123Z', '2025-03-09t08:15:00-05:00'], ['2025-02-31T08:15:00Z', '2025-03-09', '2025-03-09T08:15:00', '2025-03-09T24:00:00Z']],
  isTime: [['00:00', '23:59:59'], ['24:00', '9:00', '12:60']],
  isTimezone: [['UTC', 'Europe/Paris', 'Etc/GMT+5'], ['Mars/Base', '+01:00']],
  isUnixPath: [['/', '/a/b c'], ['a/b', '/a\0']],
  isWinPath: [['C:\\', 'c:\\a b\\c.txt', '\\\\host\\share'], ['C:', 'C:/a', 'C:\\a?', 'C:\\\\a']],
  isFilePath: [[file], [folder, `${file}x`, 'a\0']],
  isDirPath: [[folder], [file]],
  pathExists: [[file, folder], [`${file}/x`]],
};

const names = Object.keys(examples);

it('has examples of every format', () => {
  expect([...names, 'urlCheck', 'uuidCheck'].sort()).toEqual(Object.keys(formats).sort());
  expect(names.filter((name) => !name.startsWith('isUnicode')).sort()).toEqual(Object.keys(is).sort());
});

describe.each(names)('%s', (name) => {
  const [valid, invalid] = examples[name];
  const checks = [formats[name], is[name]].filter(Boolean);

  it('takes what is valid, and refuses the rest', () => {
    for (const check of checks) {
      expect(valid.filter((text) => check(text) !== true)).toEqual([]);
      expect(['', ...invalid].filter((text) => check(text) !== false)).toEqual([]);
    }
  });

  it('answers on any text, however long', () => {
    const check = formats[name];
    fc.assert(
      fc.property(
        fc.constantFrom(...valid),
        fc.nat(20),
        fc.constantFrom('\ud800', '\udc00', '\0', '%'),
        (text, at, odd) => {
          expect(check(text.slice(0, at) + odd + text.slice(at))).toBeTypeOf('boolean');
        },
      ),
      { seed: 1, numRuns: 30 },
    );
    for (const unit of ['a.', '1-', '𠀀']) expect(check(`${valid[0]}${unit.repeat(500_000)}!`)).toBeTypeOf('boolean');
  });
});

it('takes the listed schemes only', () => {
  const check = formats.urlCheck(['Postgres', 'https']);
  expect(['postgres://u:p@localhost:5432/db', 'postgres://:p@db', 'https://a.com', 'a.com'].every(check)).toBe(true);
  expect(['http://a.com', 'ftp://a.com'].some(check)).toBe(false);
  expect(['http://a.com', 'https://a.com'].map(formats.urlCheck(['http']))).toEqual([true, false]);
});

it('checks the version and the variant of a UUID', () => {
  const texts = [U4, U4.replace('-41d3', '-11d3'), U4.replace('9a0c', 'ca0c'), U4.slice(0, 15)];
  expect(texts.map(formats.uuidCheck(4))).toEqual([true, false, false, false]);
});

it('finds no path outside Node', () => {
  vi.stubGlobal('process', undefined);
  const found = formats.pathExists(file);
  vi.unstubAllGlobals();
  expect(found).toBe(false);
});

it('refuses what is not text, but for the formats of numbers', () => {
  const takers = (value) => Object.keys(is).filter((name) => is[name](value));
  for (const value of [undefined, null, true, ['a'], {}, Symbol('a'), 1n, Number.NaN])
    expect(takers(value)).toEqual([]);
  expect(takers(80).sort()).toEqual(['isLatitude', 'isLongitude', 'isNum', 'isPort']);
});
