import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram, needProgram } from '@org/testing';
import { afterAll, beforeAll, test } from 'vitest';
import { checkTypes } from './compile.js';
import { findPages } from './find-pages.js';
import { parsePage } from './page.js';
import { runPage } from './run.js';
import { createScratch, repository } from './scratch.js';

const pages = new Map(findPages().map((path) => [path, parsePage(readFileSync(join(repository, path), 'utf8'))]));
let scratch: string;

// biome-ignore lint/correctness/noEmptyPattern: vitest requires a pattern here
beforeAll(({}, suite) => {
  scratch = createScratch();
  const selected = suite.tasks.flatMap((task) => (task.mode === 'run' && pages.get(task.name)) || []);
  checkTypes(selected, scratch);
}, 600_000);

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

for (const [path, page] of pages) {
  test.concurrent(path, { timeout: 600_000 }, async (context) => {
    const problems = [...page.problems, ...(await runPage(page, scratch, findProgram('bash')))];
    const report = problems.sort((a, b) => a.line - b.line).map(({ line, message }) => `${path}:${line}: ${message}`);
    if (report.length > 0) throw new Error(`\n${report.join('\n\n')}`);
    if (page.steps.some((step) => step.kind === 'session')) needProgram(context, 'bash');
  });
}
