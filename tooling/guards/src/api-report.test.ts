import { packages } from '@org/scripts/workspace';
import { expect, test } from 'vitest';
import { apiReport } from './api-report.js';

test.for(packages)('the public API of $id is as reported (`npm run api` updates the report)', async (member) => {
  await expect(apiReport(member)).toMatchFileSnapshot(`../api/${member.id}.txt`);
});
