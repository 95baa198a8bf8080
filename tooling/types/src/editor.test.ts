import { join } from 'node:path';
import { builtInFilters } from '@org/filter/internal';
import { listRules, schema } from '@org/validate';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { compile, makeProject } from './project.js';

const HEAD = "import { apply } from '@org/filter'; import { type Infer, schema, val } from '@org/validate';\n";
const FILE = join(import.meta.dirname, 'open-in-editor.ts').replaceAll('\\', '/');
let open = '';

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
  }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (file) => (file === FILE ? open : ''),
  getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(file === FILE ? open : (ts.sys.readFile(file) ?? '')),
});

/** Opens the source, and gives the place of its cursor, `^`. */
function edit(source) {
  open = HEAD + source.replace('^', '');
  return HEAD.length + source.indexOf('^');
}

test.each([
  ["schema({ a: '^' })", ['required', 'email', 'trim']],
  ["schema({ a: 'int', b: 'required|^' })", ['required|email', 'required|toInt']],
  ["schema({ a: 'required|min:1|maxL^' })", ['required|min:1|maxLen', 'required|min:1|maxLength']],
  ["schema({ a: ['int', 'betw^'] })", ['between']],
  ["schema({ a: 'fr^' }, { validators: { free: () => true } })", ['free']],
  ["schema({}).extend({ a: 'emai^' })", ['email']],
  ["val(1, 'int|nu^')", ['int|nullable']],
  ["apply(1, 'trim|low^')", ['trim|lower']],
])('completes %s', (source, offers) => {
  const names = service.getCompletionsAtPosition(FILE, edit(source), {})?.entries.map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(offers));
});

test('hovering shows a plain object type', () => {
  const at = edit(
    "const s = schema({ name: 'required|string', 'rows.*.qty': 'int|default:1', on: 'bool' }); type ^T = Infer<typeof s>;",
  );
  const shown = ts.displayPartsToString(service.getQuickInfoAtPosition(FILE, at)?.displayParts);
  expect(shown.replace(/\s+/g, ' ')).toBe(
    'type T = { name: string; rows?: { qty: number; }[] | undefined; on?: boolean | undefined; }',
  );
});

test('a misspelt rule is named at its own field', () => {
  const at = edit("schema({ a: 'int', ^age: 'requierd|int', b: ['int', (value) => value > 1] });");
  const errors = service
    .getSemanticDiagnostics(FILE)
    .map(({ start, messageText }) => [start, ts.flattenDiagnosticMessageText(messageText, '\n')]);
  expect(errors).toEqual([[at, expect.stringContaining('UnknownRule<"requierd">')]]);
});

function isKnown(name) {
  try {
    return Boolean(schema(name));
  } catch (error) {
    return !error.message.includes('no rule or filter named');
  }
}

test('a name compiles if and only if it is known at run time', async () => {
  const names = [...listRules(), ...builtInFilters].flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  const spellings = names.flatMap((name) => [name, `is_${name}`, `isIs${name}`, `${name}s`]);
  expect(new Set(spellings.map(isKnown))).toEqual(new Set([true, false]));
  const lines = spellings.map((name) => `${isKnown(name) ? '' : '// @ts-expect-error\n'}val(1, '${name}');`);
  expect(await compile(makeProject({ 'names.ts': HEAD + lines.join('\n') }), '7')).toBe('');
});
