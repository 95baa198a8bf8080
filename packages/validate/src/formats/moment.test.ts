import { parseDate } from '@org/goutil/internal';
import { expect, test } from 'vitest';
import { parseMoment } from './moment.js';

test('the quick reading of a day agrees with parseDate', () => {
  const texts = ['0000', '0099', '1900', '1969', '1970', '2000', '2023', '2024', '9999', '20x4'].flatMap((year) =>
    ['00', '01', '02', '03', '04', '07', '08', '11', '12', '13'].flatMap((month) =>
      ['00', '01', '28', '29', '30', '31', '32', ' 1'].flatMap((day) =>
        ['--', '//', '-/', '..'].map(([first, second]) => year + first + month + second + day),
      ),
    ),
  );
  expect(texts.map(parseMoment)).toEqual(texts.map(parseDate));
  expect(parseMoment('1970-01-02')).toBe(86_400_000);
});
