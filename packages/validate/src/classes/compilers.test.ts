// Both decorator styles as the real compilers emit them, each in a process of its own.
import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build, transform } from 'esbuild';
import ts from 'typescript';
import { afterAll, beforeAll, expect, test } from 'vitest';

const source = (isStandard) => `
import { field, schemaOf, validateStruct } from './validate.mjs';
class Tag { @field('required|lower') name = ''; }
class Base {
  @field('required|int') id?: number;
  @field('minLen:9') title = 'abc';
}
class Post extends Base {
  @field('short', { filter: 'trim' }) override title = 'too long';
  @field('array', { each: () => Tag, name: 'tag_list' }) tags: Tag[] = [];
  @field('upper') get slug() { return 'slug'; }
  ${isStandard ? "@field('required') #key = '';" : "@field('required') private key = '';"}
  most = 3;
  short(value: string) { return value.length <= this.most; }
}
const post = schemaOf(Post).parse({ id: '1', title: ' ab ', tag_list: [{ name: 'X' }], key: 'k' });
let twice = '';
try { class Twice { @field('int') @field('min:1') a = 1; } } catch (error) { twice = error.message; }
console.log(JSON.stringify({
  twice,
  built: [post instanceof Post, post.id, post.title, post.tags[0] instanceof Tag, post.tags[0].name, validateStruct(post).ok],
  post: validateStruct(new Post()).errors.rules(),
  base: validateStruct(new Base()).errors.rules(),
  polyfilled: Symbol.metadata === Symbol.for('Symbol.metadata'),
}));`;

const compilers = {
  tsc: (text, options) =>
    ts.transpileModule(text, { compilerOptions: { target: 'es2022', module: 'esnext', ...options } }).outputText,
  esbuild: async (text, compilerOptions) =>
    (await transform(text, { loader: 'ts', target: 'es2022', tsconfigRaw: { compilerOptions } })).code,
};
const styles = [{}, { experimentalDecorators: true }, { experimentalDecorators: true, useDefineForClassFields: false }];

const bundle = (contents, options) =>
  build({ stdin: { contents, resolveDir: import.meta.dirname }, bundle: true, format: 'esm', ...options });

let folder = '';
beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'decorators-'));
  await bundle("export * from '../index.ts'", { outfile: join(folder, 'validate.mjs') });
});
afterAll(() => rm(folder, { recursive: true }));

test.each(Object.keys(compilers).flatMap((name) => styles.map((style) => [name, style])))(
  '%s with %j',
  async (name, style) => {
    const file = join(folder, 'main.mjs');
    await writeFile(file, await compilers[name](source(!style.experimentalDecorators), style));
    const { stdout } = await promisify(execFile)(process.execPath, [file]);
    expect(JSON.parse(stdout)).toEqual({
      twice: expect.stringContaining('has @field twice'),
      built: [true, 1, 'ab', true, 'x', true],
      post: { id: ['required'], title: ['short'], key: ['required'] },
      base: { id: ['required'], title: ['minLen'] },
      polyfilled: false,
    });
  },
);

test('a bundle that uses only schema holds nothing of the builder or of classes', async () => {
  const filesIn = async (names) => {
    const { metafile } = await bundle(`export { ${names} } from '../index.ts'`, { write: false, metafile: true });
    const { inputs } = Object.values(metafile.outputs)[0];
    return Object.keys(inputs).filter((file) => /builder|classes/.test(file) && inputs[file].bytesInOutput > 0);
  };
  expect(await filesIn('schema')).toEqual([]);
  expect(await filesIn('schema, Validation')).not.toEqual([]);
});
