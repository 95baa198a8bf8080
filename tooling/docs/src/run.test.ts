import { rmSync } from 'node:fs';
import { findProgram, needProgram } from '@org/testing';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { checkTypes } from './compile.js';
import { findPages } from './find-pages.js';
import { parsePage } from './page.js';
import { runPage } from './run.js';
import { createScratch } from './scratch.js';

const block = (info, text) => `\`\`\`${info}\n${text}\n\`\`\`\n\n`;
const output = (text) => block('text output', text);
const merge = block('ts', 'declare global { interface Date { added: 1 } }\nnew Date().added;');

// Each case is a page and the start of each problem that it has.
const cases = {
  'a program with its output': [block('ts', 'console.error(2);\nconsole.log(1);') + output('1\n2')],
  'arguments, input, environment and exit code': [
    block(
      String.raw`ts args="-n 'Ann Lee'" stdin="a\nb" env="A=1 B=x=y" exit=2`,
      `import { readFileSync } from 'node:fs';
       console.log(process.argv.slice(2).join(), readFileSync(0, 'utf8'), process.env.A, process.env.B);
       process.exitCode = 2;`,
    ) + output('-n,Ann Lee a\nb 1 x=y'),
  ],
  'an ellipsis for any lines': [block('js', "console.log('a\\nb\\nc\\nb\\nd');") + output('…\na\n…\nb\nd\n…')],
  'a file that is written twice': [
    block('ts file=lib/x.ts', 'export const x = 1;') +
      block('ts', "import { x } from './lib/x.js';\nx.toFixed();") +
      block('ts file=lib/x.ts', "export const x = 'a';") +
      block('ts', "import { x } from './lib/x.js';\nx.trim();"),
  ],
  'a console block': [
    block('yaml file=a.yaml', 'a: 1') +
      block('console', '$ cat \\\n  a.yaml\na: 1\n$ false\n$ echo $? >&2\n1\n$ sleep 600 &'),
  ],
  'blocks that are not run': [block('sh', 'exit 1') + block('text', 'x') + block('json', '{}')],
  'a page that merges declarations': [merge],
  "another page's merged declarations": [block('ts', 'new Date().added;'), '2: TS2339'],
  'a type error': [block('ts', "\nconst n: number = 'x';"), '3: TS2322'],
  'an implicit any': [block('ts file=a.ts', 'export const f = (x) => x;'), '2: TS7006'],
  'an expected error that is none': [block('ts', '// @ts-expect-error\nconst n = 1;'), '2: TS2578'],
  'wrong output': [block('ts', 'console.log(1);') + output('2'), '1: The output differs'],
  'a missing line after an ellipsis': [block('ts', 'console.log(1);') + output('…\n2\n…'), '1: The output differs'],
  'output that is not shown': [block('ts', 'console.log(1);'), '1: The output differs'],
  'a program that throws': [block('ts', 'throw 1;') + output('…'), '1: It exited with 1'],
  'wrong console output': [block('console', '$ true\n$ echo a\nb'), '3: The output differs'],
  'a console block that ends early': [block('console', '$ exit 3\n$ true'), '2: The shell exited with 3'],
  'a console block without a command': [block('console', 'ls'), '1: A console block'],
  'a stray output block': [`${block('ts', '')}Text.\n\n${output('1')}`, '7: An output block'],
  'a misspelt attribute': [block('ts arg=1', ''), '1: This block takes no "arg"'],
  'a language that is not run': [block('typescript', ''), '1: A "typescript" block'],
  'a file outside the folder': [block('text file=../x', ''), '1: A file needs'],
  'a block in a list': ['- a\n\n  ```ts\n  null.x;\n  ```', '4: TS18050', '3: It exited with 1'],
};

const parsed = Object.entries(cases).map(([name, [markdown, ...wanted]]) => ({
  name,
  wanted,
  page: parsePage(markdown),
}));
let scratch: string;

beforeAll(() => {
  scratch = createScratch();
  checkTypes(
    parsed.map(({ page }) => page),
    scratch,
  );
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test.for(parsed)('$name', async ({ page, wanted }, context) => {
  if (page.steps.some((step) => step.kind === 'session')) needProgram(context, 'bash');
  const problems = [...page.problems, ...(await runPage(page, scratch, findProgram('bash')))];
  expect(problems.map(({ line, message }) => `${line}: ${message}`)).toEqual(
    wanted.map((start) => expect.stringContaining(start)),
  );
});

test('pages are found at any depth, but not among dependencies', () => {
  expect(findPages()).toContain('tooling/docs/README.md');
  expect(findPages().join()).not.toContain('node_modules');
});
