import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DefinitionError, dateFormat, dayExists, parseDate, timeOf } from '../internal.js';

test.each([
  ['2024/02/29', '2024-02-29T00:00:00Z'],
  ['0099-01-01', '0099-01-01T00:00:00Z'],
  ['2025-03-09 08:15', '2025-03-09T08:15:00Z'],
  ['2025-03-09T08:15+05:30', '2025-03-09T02:45:00Z'],
  ['2025-03-09 08:15:00 -0100', '2025-03-09T09:15:00Z'],
  ['2025-03-09t08:15:01.5z', '2025-03-09T08:15:01.500Z'],
])('reads %s', (text, iso) => expect(parseDate(text)).toBe(Date.parse(iso)));

test.each([
  '',
  '2025-02-29',
  '2025-13-01',
  '2025-03/09',
  '2025-03-09 24:00',
  '2025-03-09 08:60',
  '2025-03-09 08:15:60',
  '2025-03-09 08:15+24',
  '2025-03-09 08:15+01:60',
  '2025-03-09\n',
])('refuses %j', (text) => expect(parseDate(text)).toBeUndefined());

test('dayExists agrees with Date', () => {
  for (const year of [1900, 2000, 2024, 2025]) {
    for (let month = 0; month <= 13; month++) {
      for (let day = 0; day <= 32; day++) {
        expect(dayExists(year, month, day)).toBe(new Date(Date.UTC(year, month - 1, day)).getUTCMonth() === month - 1);
      }
    }
  }
});

test.each([undefined, 'dd.mm.yyyy HH:MM:ss', 'm/d/yyyy (HHMMss)'])('the format %s reads what it writes', (text) => {
  const format = dateFormat(text);
  const seconds = fc.integer({ min: -6e10, max: 2e11 });
  fc.assert(
    fc.property(seconds, (second) => format.parse(format.write(new Date(second * 1000))) === second * 1000),
    { seed: 1 },
  );
});

test('a format is matched exactly', () => {
  expect(dateFormat('dd.mm').parse('29.02')).toBe(Date.UTC(1972, 1, 29));
  for (const text of ['29x02', '9.02', '30.02']) expect(dateFormat('dd.mm').parse(text)).toBeUndefined();
});

test.each(['', 'YYYY-MM-DD', 'yy-mm', 'mm-m', 'hh:MM'])('%j is no format', (text) => {
  expect(() => dateFormat(text)).toThrow(DefinitionError);
});

test('timeOf knows valid dates of any realm', () => {
  expect(timeOf(runInNewContext('new Date(5)'))).toBe(5);
  for (const value of [new Date(Number.NaN), Object.create(Date.prototype), null, 5])
    expect(timeOf(value)).toBeUndefined();
});
