import { expect, test } from 'vitest';
import { runValidator } from '../internal-terminal.js';

const standard = (validate) => ({ '~standard': { validate } });
const noReason = { ok: false, message: 'The value is not valid.' };

test.each([
  [() => true, { ok: true, value: '5' }],
  [() => 'Too short.', { ok: false, message: 'Too short.' }],
  [() => false, noReason],
  [() => '', noReason],
  [() => 1, noReason],
  [standard((text) => ({ value: Number(text) })), { ok: true, value: 5 }],
  [standard(() => ({ issues: [{ message: 'No.' }] })), { ok: false, message: 'No.' }],
  [standard(() => ({ issues: [] })), noReason],
  [
    Object.assign(
      () => false,
      standard(() => ({ value: 1 })),
    ),
    { ok: true, value: 1 },
  ],
])('validator %# answers at once', (validator, verdict) => expect(runValidator(validator, '5')).toEqual(verdict));

test('an async validator gives a promise', async () => {
  await expect(runValidator(async () => 'Taken.', 'a')).resolves.toEqual({ ok: false, message: 'Taken.' });
  await expect(
    runValidator(
      standard(async () => ({ value: 1 })),
      'a',
    ),
  ).resolves.toEqual({ ok: true, value: 1 });
});
