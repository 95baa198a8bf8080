import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import * as main from './index.js';
import * as text from './text.js';

test('the public names', () => {
  expect(Object.keys(main).sort()).toEqual([
    'DefinitionError',
    'color',
    'createColor',
    'escape',
    'markup',
    'render',
    'strip',
    'themes',
  ]);
  expect(Object.keys(text).sort()).toEqual(['pad', 'sanitize', 'truncate', 'width', 'wrap']);
});

test('a mistake throws the exported DefinitionError', () => {
  expect(() => main.color.hex('#12')).toThrow(main.DefinitionError);
});

test("the built types compile in a browser project, without Node's", () => {
  const program = ts.createProgram([resolve('dist/index.d.ts'), resolve('dist/text.d.ts')], {
    strict: true,
    types: [],
    lib: ['lib.es2022.d.ts'],
    module: ts.ModuleKind.NodeNext,
    skipDefaultLibCheck: true,
  });
  expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([]);
  expect(program.getSourceFiles().filter(({ fileName }) => fileName.includes('@types'))).toEqual([]);
});
