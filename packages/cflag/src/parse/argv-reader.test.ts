import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { command, UsageError } from '../index.js';

const cli = command({
  name: 'tool',
  version: '1.0.0',
  options: {
    name: { short: 'n' },
    port: { type: 'int', short: ['p', 'P'] },
    offset: { type: 'float' },
    all: { type: 'bool', short: 'a' },
    brief: { type: 'bool', short: 'b' },
    dryRun: { type: 'bool' },
    verbose: { type: 'count', short: 'v' },
    longOpt: { short: 'lo' },
    tag: { multiple: true, short: 't' },
    define: { type: 'map', short: 'D' },
    internal: { hidden: true },
  },
  args: { files: { multiple: true } },
});
const words = (line) => (Array.isArray(line) ? line : line.split(' '));
const parse = (line, target = cli) => target.parse(words(line), { env: {} });

describe('syntax', () => {
  test.for([
    ['--name tom', { name: 'tom' }],
    ['--name=a=b', { name: 'a=b' }],
    ['-n tom', { name: 'tom' }],
    ['-ntom', { name: 'tom' }],
    ['-n=tom', { name: 'tom' }],
    ['-p81', { port: 81 }],
    ['-P 81', { port: 81 }],
    ['-ab', { all: true, brief: true }],
    ['-abp81', { all: true, brief: true, port: 81 }],
    ['-abn tom', { all: true, brief: true, name: 'tom' }],
    ['-ab=off', { all: true, brief: false }],
    ['--all --no-all', { all: false }],
    ['--all=false', { all: false }],
    ['-vvv --verbose', { verbose: 4 }],
    ['--verbose=2 -v', { verbose: 3 }],
    ['-vv --no-verbose', { verbose: 0 }],
    ['--lo x', { longOpt: 'x' }],
    ['--long-opt x', { longOpt: 'x' }],
    ['--name -', { name: '-' }],
    ['--offset -5', { offset: -5 }],
    ['--offset -.5e1', { offset: -5 }],
    ['--name 007', { name: '007' }],
    [['--name', ''], { name: '' }],
    ['--name=', { name: '' }],
    [['--name', ' a '], { name: ' a ' }],
    ['--name --unknown', { name: '--unknown' }],
    ['--name -about', { name: '-about' }],
    ['--name=--all', { name: '--all', all: false }],
    ['-p x -p 2', { port: 2 }],
    ['-t a --tag b,c', { tag: ['a', 'b,c'] }],
    ['-Da=1 -D b=x=y -Da=', { define: { a: '', b: 'x=y' } }],
  ])('%s', ([line, options]) => {
    expect(parse(line)).toMatchObject({ kind: 'ok', options, args: { files: [] } });
  });

  test.for([
    ['--dry-run site', ['site'], { dryRun: true }],
    ['--all false', ['false'], { all: true }],
    ['a --name x b -a', ['a', 'b'], { name: 'x', all: true }],
    ['-- -x --all -- --help', ['-x', '--all', '--', '--help'], { all: false }],
    ['-5 - -1.5', ['-5', '-', '-1.5'], {}],
    [[''], [''], {}],
  ])('arguments: %s', ([line, files, options]) => {
    expect(parse(line)).toMatchObject({ kind: 'ok', options, args: { files } });
  });

  test('a digit can be a short, and longer numbers stay numbers', () => {
    const ping = command({ options: { ipv4: { type: 'bool', short: '4' } }, rest: true });
    expect(parse('-4 -45', ping)).toMatchObject({ options: { ipv4: true }, rest: ['-45'] });
  });
});

describe('mistakes', () => {
  test.for([
    ['--nmae=secret', 'unknown_option', 'Unknown option "--nmae". Did you mean "--name"?'],
    ['-lo', 'unknown_option', 'Unknown option "-l". Did you mean "--lo"?'],
    ['--v', 'unknown_option', 'Unknown option "--v". Did you mean "-v"?'],
    ['--dryRun', 'unknown_option', 'Unknown option "--dryRun". Did you mean "--dry-run"?'],
    ['--no-dry-rum', 'unknown_option', 'Unknown option "--no-dry-rum". Did you mean "--no-dry-run"?'],
    ['--no-name', 'unknown_option', 'Unknown option "--no-name".'],
    ['--internl', 'unknown_option', 'Unknown option "--internl".'],
    ['-ax', 'unknown_option', 'Unknown option "-x".'],
    ['--name', 'missing_value', 'Option --name needs a value.'],
    ['-n', 'missing_value', 'Option -n (--name) needs a value.'],
    [
      '--name --all',
      'missing_value',
      'Option --name needs a value. Write a value that looks like a flag as --name=VALUE.',
    ],
    ['--name -p81', 'missing_value', expect.any(String)],
    ['--name -- x', 'missing_value', expect.any(String)],
    ['-p 1.5', 'invalid_value', 'Invalid value "1.5" for --port: Expected an integer.'],
    ['--all=maybe', 'invalid_value', 'Invalid value "maybe" for --all: Expected true or false.'],
    ['--no-all=true', 'invalid_value', 'Option --no-all takes no value.'],
    ['--help=me', 'invalid_value', 'Option --help takes no value.'],
    ['-D =1', 'invalid_value', 'Invalid value "=1" for --define: Expected key=value.'],
  ])('%s', ([line, code, message]) => {
    const { error } = parse(line);
    expect(error).toBeInstanceOf(UsageError);
    expect(error).toMatchObject({ code, message, exitCode: 2 });
  });

  test('a long word is cut in the message', () => {
    expect(parse(['-p', 'x'.repeat(1e6)]).error.message.length).toBeLessThan(200);
  });
});

describe('built-in flags', () => {
  test.for([
    ['-h', 'help'],
    ['-ah', 'help'],
    ['--bogus --name --help', 'help'],
    ['-V', 'version'],
    ['--version -p x', 'version'],
    ['--help=false --no-color --no-interactive', 'ok'],
  ])('%s', ([line, kind]) => expect(parse(line).kind).toBe(kind));

  test('without a version there is no flag for it', () => {
    expect(parse('-V', command({})).error.code).toBe('unknown_option');
  });

  test("the user's own -h and -V win", () => {
    const own = command({ version: '1', options: { host: { short: 'h' }, loud: { type: 'bool', short: 'V' } } });
    expect(parse('-h db -V', own).options).toEqual({ host: 'db', loud: true });
    expect(parse('--help', own).kind).toBe('help');
    expect(parse('--version', own).kind).toBe('version');
  });
});

describe('words beyond the arguments', () => {
  const definition = { options: { all: { type: 'bool', short: 'a' } }, args: { program: {} } };

  test('are an error', () => {
    expect(parse('a b', command(definition)).error).toMatchObject({ code: 'extra_argument', subject: 'b' });
  });

  test('go to rest, among which flags still count', () => {
    const result = parse('a b -a c', command({ ...definition, rest: true }));
    expect(result).toMatchObject({ options: { all: true }, args: { program: 'a' }, rest: ['b', 'c'] });
  });

  test.for([
    ['git log -a -- --help', false, ['log', '-a', '--', '--help']],
    ['ls -al x', false, ['-al', 'x']],
    ['ls -a x', true, ['x']],
    ['-a -- ls -a', true, ['-a']],
  ])('pass through: %s', ([line, all, rest]) => {
    expect(parse(line, command({ ...definition, passThrough: true }))).toMatchObject({ options: { all }, rest });
  });

  test('an unknown flag before any word does not pass through', () => {
    expect(parse('--typo ls', command({ passThrough: true })).error.code).toBe('unknown_option');
  });
});

test('no argv makes parse throw or touch a prototype', () => {
  const risky = command({
    options: {
      constructor: {},
      toString: { type: 'count' },
      url: { type: (text) => new URL(text), validate: (url) => url.hostname.at(99).length > 0 },
      wait: { type: 'duration' },
      big: { type: 'bigint', multiple: true },
    },
    args: { pairs: { type: 'map' } },
  });
  const piece = fc.oneof(
    fc.constantFrom(
      ...'- -- = . no- __proto__ constructor prototype to-string url wait big name define D n v a p 1 h http://x'.split(
        ' ',
      ),
    ),
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.constant('\ud800'),
  );
  const word = fc
    .tuple(fc.constantFrom('', '-', '--'), fc.array(piece, { maxLength: 3 }))
    .map((parts) => parts.flat().join(''));
  const snapshot = () => [Object, Array, Function].map((kind) => Object.getOwnPropertyDescriptors(kind.prototype));
  const before = snapshot();
  const kinds = new Set();
  fc.assert(
    fc.property(fc.constantFrom(cli, risky), fc.array(word, { maxLength: 5 }), (target, argv) => {
      const result = parse(argv, target);
      kinds.add(result.error?.code ?? result.kind);
      if (result.kind !== 'ok') return;
      for (const made of [result.options, result.args, result.sources, result.options.define ?? result.args.pairs]) {
        expect(Object.getPrototypeOf(made)).toBe(Object.prototype);
      }
    }),
    { seed: 7, numRuns: 3000 },
  );
  expect(snapshot().map(Reflect.ownKeys)).toEqual(before.map(Reflect.ownKeys));
  expect([...kinds]).toEqual(
    expect.arrayContaining(['ok', 'help', 'unknown_option', 'missing_value', 'invalid_value']),
  );
  expect(Object.entries(parse(['__proto__=x'], risky).args.pairs)).toEqual([['__proto__', 'x']]);
  expect(parse([], risky).options.constructor).toBeUndefined();
});

test('a very long line is read', () => {
  const argv = Array.from({ length: 200_000 }, (_, at) => (at % 2 ? '-tx' : 'f'));
  const { options, args } = parse([...argv, `-${'v'.repeat(100_000)}`]);
  expect([options.tag.length, args.files.length, options.verbose]).toEqual([100_000, 100_000, 100_000]);
});
