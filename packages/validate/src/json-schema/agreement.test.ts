import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { expect, test } from 'vitest';
import { randomSchema } from '../../test/random-schemas.js';

const SCHEMAS = Number(process.env.SCHEMAS ?? 120);

test.each(['draft-2020-12', 'draft-07', 'openapi-3.0'])(
  '%s is never stricter than a random schema, on either side',
  (target) => {
    const ajv = addFormats(
      new (target === 'draft-2020-12' ? Ajv2020 : Ajv)({
        strictTypes: false,
        ownProperties: true,
        code: { optimize: false },
      }),
    );
    const counts = { accepted: 0, refusedByBoth: 0 };
    for (let seed = 1; seed <= SCHEMAS; seed++) {
      const { walked, input, text } = randomSchema(seed * 1000 + target.length, { json: true });
      const [takes, gives] = ['input', 'output'].map((io) => ajv.compile(walked.toJSONSchema({ target, io })));
      for (let round = 0; round < 60; round++) {
        const given = input();
        const result = walked.validate(given);
        if (!result.ok) {
          if (!takes(given)) counts.refusedByBoth++;
          continue;
        }
        counts.accepted++;
        const blame = (side) =>
          expect.fail(
            `${ajv.errorsText(side.errors)}\n${text}\n${JSON.stringify(given)}\n${JSON.stringify(side.schema)}`,
          );
        if (!takes(given)) blame(takes);
        if (!gives(result.data)) blame(gives);
      }
    }
    expect(counts.accepted).toBeGreaterThan(SCHEMAS * 8);
    expect(counts.refusedByBoth).toBeGreaterThan(SCHEMAS * 8);
  },
);
