import { expect, test, vi } from 'vitest';
import { BrandedError, DefinitionError } from './errors.js';

test('an error is recognised across copies of the package', async () => {
  vi.resetModules();
  const copy = await import('./errors.js');
  const error = new copy.DefinitionError('Bad.', { field: 'age' });
  expect(copy.DefinitionError).not.toBe(DefinitionError);
  expect(error instanceof DefinitionError).toBe(true);
  expect([String(error), error.field, error.option]).toEqual(['DefinitionError: Bad.', 'age', undefined]);
});

test('other values are not', () => {
  class Other extends BrandedError {
    static brand = 'Other';
  }
  class Narrower extends DefinitionError {}
  for (const value of [new Other(), new Error(), null, undefined, 'text'])
    expect(value instanceof DefinitionError).toBe(false);
  expect(new DefinitionError('Bad.') instanceof Narrower).toBe(false);
  expect(new Narrower('Bad.') instanceof DefinitionError).toBe(true);
});
