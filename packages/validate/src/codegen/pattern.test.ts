import { expect, test } from 'vitest';
import { randomFrom } from '../../test/random-schemas.js';
import { evaluate, js } from './code.js';
import { characterTests } from './pattern.js';

const ATOMS = ['\\d', '\\w', '[A-Z]', '[a-c0-9_]', '[\\d.-]', '-', 'a', '\\.', ' ', '[+-]', '/'];
const CHARACTERS = [...'aZ0_-. +/\né😀'];

test('tests of characters agree with the regex that they stand for', () => {
  const { pick, upTo } = randomFrom(1);
  let matches = 0;
  for (let round = 0; round < 200; round++) {
    const atoms = [pick(ATOMS), ...upTo(1, () => pick(ATOMS))].map((atom) => atom + pick(['', '', '{2}', '{0}']));
    const regex = new RegExp(`^${atoms.join('')}$`, pick(['', 'u']));
    const fits = evaluate(js`(text) => ${characterTests(regex, js`text`)}`);
    const texts = Array.from({ length: 100 }, () => upTo(3, () => pick(CHARACTERS)).join(''));
    expect(texts.filter(fits), String(regex)).toEqual(texts.filter((text) => regex.test(text)));
    matches += texts.filter(fits).length;
  }
  expect(matches).toBeGreaterThan(200);
});

test.each([
  /^a+$/,
  /a$/,
  /^a/,
  /^a$/i,
  /^a$/m,
  /^[^a]$/,
  /^.$/,
  /^\s$/,
  /^a|b$/,
  /^é$/,
  /^\d{1,2}$/,
  /^\d{17}$/,
  /^a\$/,
])('%s is left to the regex engine', (regex) => expect(characterTests(regex, js`text`)).toBeUndefined());
