// Time to type-check 100 schemas of 20 fields, against Zod's: [--rounds 9] [--typescript 5.9,6,7]
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { choose } from '../measure/choices.js';
import { holdGoal, printTable, short } from '../measure/report.js';
import { median, rotated, speedOver } from '../measure/statistics.js';

const SCHEMAS = 100;
const COMPILERS = new Map([
  ['5.9', 'typescript-5'],
  ['6', 'typescript'],
  ['7', 'typescript-7'],
]);

const { values: options } = parseArgs({
  options: { rounds: { type: 'string', default: '9' }, typescript: { type: 'string' } },
});

/**
 * Twenty fields as [key, rules, Zod's schema, type]. Keys and bounds differ with `n`, as they do between real schemas, so
 * that the checker cannot answer from its caches.
 * @param {number} n
 * @returns {[string, Record<string, string>, string, string][]}
 */
const fieldsOf = (n) => [
  ['id', { '': 'required|uuid' }, 'z.uuid()', 'string'],
  [
    'email',
    { '': `required|trim|lower|email|maxLen:${n + 100}` },
    `z.string().trim().toLowerCase().email().max(${n + 100})`,
    'string',
  ],
  [`name${n}`, { '': `required|string|minLen:2|maxLen:${n + 20}` }, `z.string().min(2).max(${n + 20})`, 'string'],
  [`age${n}`, { '': `required|int|between:18,${n + 30}` }, `z.coerce.number().int().min(18).max(${n + 30})`, 'number'],
  [
    `plan${n}`,
    { '': `in:free,pro,p${n}|default:free` },
    `z.enum(['free', 'pro', 'p${n}']).default('free')`,
    `'free' | 'pro' | 'p${n}'`,
  ],
  [
    `bio${n}`,
    { '': `nullable|string|maxLen:${n + 500}` },
    `z.string().max(${n + 500}).nullish()`,
    'string | null | undefined',
  ],
  [`site${n}`, { '': 'fullUrl' }, 'z.url().optional()', 'string | undefined'],
  [`active${n}`, { '': 'bool|default:true' }, 'z.boolean().default(true)', 'boolean'],
  [`price${n}`, { '': `required|number|gt:0|max:${n + 1000}` }, `z.coerce.number().gt(0).max(${n + 1000})`, 'number'],
  [`code${n}`, { '': `required|regex:^(A|B)\\d{${n + 1}}$` }, `z.string().regex(/^(A|B)\\d{${n + 1}}$/)`, 'string'],
  [`born${n}`, { '': 'date' }, 'z.iso.date().optional()', 'string | undefined'],
  [`level${n}`, { '': `required|int|in:1,2,${n + 3}` }, `z.literal([1, 2, ${n + 3}])`, `1 | 2 | ${n + 3}`],
  [`slug${n}`, { '': `required|string|len:${n + 1}` }, `z.string().length(${n + 1})`, 'string'],
  [
    `tags${n}`,
    { '.*': `string|maxLen:${n + 10}` },
    `z.array(z.string().max(${n + 10})).optional()`,
    'string[] | undefined',
  ],
  [
    `address${n}`,
    { '.street': 'required|string', '.city': `required|string|maxLen:${n + 40}`, '.zip': 'string|len:5' },
    `z.object({ street: z.string(), city: z.string().max(${n + 40}), zip: z.string().length(5).optional() })`,
    '{ street: string; city: string; zip?: string | undefined }',
  ],
  [
    `items${n}`,
    { '': `required|array|max:${n + 5}`, '.*.sku': 'required|string', '.*.qty': `required|int|min:${n}` },
    `z.array(z.object({ sku: z.string(), qty: z.coerce.number().int().min(${n}) })).max(${n + 5})`,
    '{ sku: string; qty: number }[]',
  ],
];

/** @type {Record<string, { head: string, infer: string, define(n: number): string }>} */
const contenders = {
  product: {
    head: "import { type Infer, schema } from '@org/validate';",
    infer: 'Infer',
    define(n) {
      const paths = fieldsOf(n).flatMap(([key, rules]) =>
        Object.entries(rules).map(([path, text]) => [key + path, text]),
      );
      return `schema(${JSON.stringify(Object.fromEntries(paths))})`;
    },
  },
  zod: {
    head: "import * as z from 'zod';",
    infer: 'z.infer',
    define: (n) => `z.object({ ${fieldsOf(n).map(([key, , zod]) => `${key}: ${zod}`)} })`,
  },
};

const folder = mkdtempSync(join(tmpdir(), 'orgkit-types-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
symlinkSync(join(import.meta.dirname, '../../node_modules'), join(folder, 'node_modules'), 'junction');

for (const [name, { head, infer, define }] of Object.entries(contenders)) {
  // Each field is read and assigned to its type, so a wrong or lazily skipped inference cannot win.
  const schemas = Array.from({ length: SCHEMAS }, (_, n) => {
    const reads = fieldsOf(n).map(([key, , , type]) => `data.${key} satisfies ${type};`);
    return `export const s${n} = ${define(n)};
export function use${n}(input: unknown) { const data: ${infer}<typeof s${n}> = s${n}.parse(input); ${reads.join(' ')} }`;
  });
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    target: 'es2022',
    types: [],
  };
  mkdirSync(join(folder, name));
  writeFileSync(join(folder, name, 'schemas.mts'), [head, ...schemas].join('\n'));
  writeFileSync(join(folder, name, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
}

/** @type {(version: string, name: string) => (label: string) => number} Checks once, and reads tsc's own figures. */
function check(version, name) {
  const tsc = join(import.meta.dirname, '../../../types/node_modules', COMPILERS.get(version) ?? '', 'bin/tsc');
  const args = [tsc, '-p', join(folder, name), '--extendedDiagnostics'];
  const report = execFileSync(process.execPath, args, { encoding: 'utf8' });
  return (label) => Number(new RegExp(`^${label}: +([\\d.]+)`, 'm').exec(report)?.[1]);
}

const versions = choose('version', [...COMPILERS.keys()], options.typescript?.split(','));
const rows = [];
const ratios = new Map();
for (const version of versions) {
  const runs = Array.from({ length: Number(options.rounds) }, (_, round) =>
    Object.fromEntries(rotated(Object.keys(contenders), round).map((name) => [name, check(version, name)])),
  );
  /** @type {(name: string, label: string) => number[]} */
  const figures = (name, label) => runs.map((run) => run[name]?.(label) ?? Number.NaN);
  for (const name of Object.keys(contenders)) {
    rows.push([
      version,
      name,
      ...['Check time', 'Total time', 'Instantiations'].map((label) => short(median(figures(name, label)))),
    ]);
  }
  ratios.set(version, speedOver(figures('zod', 'Check time'), figures('product', 'Check time')));
}
printTable(['TypeScript', '', 'check s', 'total s', 'instantiations'], rows);
for (const [version, ratio] of ratios) holdGoal(`check time over Zod's on TypeScript ${version}`, ratio, { atMost: 2 });
