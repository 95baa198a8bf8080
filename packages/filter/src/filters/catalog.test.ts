import { expect, test } from 'vitest';
import * as api from '../index.js';

test('it describes a filter with and without arguments', () => {
  expect(api.listFilters()).toEqual(
    expect.arrayContaining([
      { name: 'trim', aliases: ['trimSpace'], usage: '[chars]', summary: expect.stringMatching(/^Removes/) },
      { name: 'kebab', aliases: [], usage: '', summary: 'Joins the words as `user-first-name`.' },
    ]),
  );
});

test('it lists exactly the filters that are functions', () => {
  const others = /^(?:apply|pipeline|filtration|addFilters?|listFilters|\w+Error)$/;
  const names = api.listFilters().map(({ name }) => name);
  expect(names.sort()).toEqual(
    Object.keys(api)
      .filter((name) => !others.test(name))
      .sort(),
  );
});

test('a change to its result reaches no later one', () => {
  api.listFilters()[0].aliases.length = 0;
  expect(api.listFilters()[0].aliases).toEqual(['int', 'integer']);
});
