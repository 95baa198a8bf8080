import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMPILERS, compile, makeProject } from './project.js';

const packages = Object.keys(
  JSON.parse(readFileSync(join(import.meta.dirname, '../package.json'), 'utf8')).devDependencies,
).filter((name) => name.startsWith('@org/') && name !== '@org/config');
const entries = packages.flatMap((name) => {
  const manifest = JSON.parse(readFileSync(join(import.meta.dirname, '../node_modules', name, 'package.json'), 'utf8'));
  return Object.keys(manifest.exports)
    .filter((entry) => entry !== './package.json')
    .map((entry) => name + entry.slice(1));
});

const SCHEMAS = `
import { apply, filtration, pipeline } from '@org/filter';
import { anyOf, defineRules, type Infer, type InferInput, lazy, rule, type Schema, schema, val } from '@org/validate';

declare module '@org/validate' {
  interface CustomRules { word: true }
  interface CustomFilters { toSet: Set<string> }
}
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

export const shared = defineRules({ id: ['required|int', (value, _args, ctx) => value > ctx.path.length] });
export const user = schema(
  { ...shared, plan: 'in:free,pro|default:free', 'tags.*': 'regex:^(a|b)$|word:1', seen: 'toSet', role: [rule('in', 1, 2), 'free'] },
  { scenes: { tags: ['tags.*'] }, validators: { free: async (value) => value !== 1 } },
);
export const derived = [user.scene('tags'), user.partial(), user.pick('id').extend({ owner: ['required', user] }).form()] as const;
export const either = anyOf(user, schema('required|file'), lazy(() => user));
export const results = [user.validate({}), val(1, 'int'), filtration({ a: 'int' }).run({ a: '1' })] as const;
export const filters = [pipeline('trim|int'), filtration({ a: 'int' })] as const;
export const named: Schema<{ id: number }> = user;

true satisfies Same<Infer<typeof user>, { id: number; plan: 'free' | 'pro'; tags?: string[]; seen?: Set<string>; role?: 1 | 2 }>;
true satisfies Same<InferInput<typeof user>['id'], number | string>;
apply(' 1', 'trim|int') satisfies number;
// @ts-expect-error
schema({ age: 'requierd|int' });
`;

test.each(Object.keys(COMPILERS))(
  'on TypeScript %s all published types are sound, and a library can export schemas',
  async (version) => {
    const imports = entries.map((entry, index) => `export * as entry${index} from '${entry}';`).join('\n');
    const options = { skipLibCheck: false, noEmit: false, declaration: true, outDir: 'out', types: ['node'] };
    const folder = makeProject({ 'entries.ts': imports, 'schemas.ts': SCHEMAS }, options);
    expect(await compile(folder, version)).toBe('');

    const declarations = readFileSync(join(folder, 'out/schemas.d.ts'), 'utf8');
    expect(declarations).not.toMatch(/\bany\b|\/internal|node_modules/);
    const use = "import { derived } from './schemas.js'; derived[2].parse({}).owner.plan satisfies 'free' | 'pro';";
    expect(await compile(makeProject({ 'schemas.d.ts': declarations, 'use.ts': use }), version)).toBe('');
  },
);
