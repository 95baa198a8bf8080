import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { command, DefinitionError } from '../index.js';

const parse = (definition, argv = [], env = {}) => command({ options: { x: definition } }).parse(argv, { env });
const typed = (definition, text) => parse(definition, [`--x=${text}`]);

describe('types', () => {
  test.for([
    ['int', '007', 7],
    ['int', '1e3', 1000],
    ['uint', '0', 0],
    ['float', '.5', 0.5],
    ['bigint', '9007199254740993', 9007199254740993n],
    ['bool', 'YES', true],
    ['duration', '1h30m', 5_400_000],
    ['duration', '1.1s', 1100],
    ['duration', '-2d250ms', -172_800_250],
    ['duration', '1500us', 1.5],
    ['duration', '0', 0],
    [parseInt, '12px', 12],
  ])('%s reads %s', ([type, text, value]) => expect(typed({ type }, text).options.x).toBe(value));

  test.for([
    ['int', '0x10'],
    ['int', ''],
    ['int', '9007199254740993'],
    ['uint', '-1'],
    ['float', 'Infinity'],
    ['bigint', '1.5'],
    ['count', 'x'],
    ['duration', '500'],
    ['duration', '1h 30'],
    ['duration', ''],
    ['duration', `${'9'.repeat(400)}h`],
    [Number, 'x'],
    [(text) => new Date(text), 'never'],
    [() => undefined, 'x'],
  ])('%s refuses "%s"', ([type, text]) => {
    expect(typed({ type }, text).error).toMatchObject({ code: 'invalid_value', subject: '--x' });
  });

  test('what a parse function throws is the reason', () => {
    const { error } = typed({ type: (text) => new URL(text) }, 'x');
    expect(error.message).toBe('Invalid value "x" for --x: Invalid URL');
    expect(error.cause).toBeInstanceOf(TypeError);
  });

  test('choices are compared as values, and the nearest is suggested', () => {
    expect(typed({ type: 'int', choices: [1, 2] }, '02').options.x).toBe(2);
    expect(typed({ type: (text) => text.length, choices: ['ab'] }, 'ab').options.x).toBe(2);
    expect(typed({ choices: ['json', 'yaml'], multiple: true }, 'jsno').error.message).toBe(
      'Invalid value "jsno" for --x: Expected one of: json, yaml. Did you mean "json"?',
    );
  });
});

describe('sources', () => {
  const port = { type: 'int', env: 'PORT', default: 80 };

  test.for([
    [['--x=1'], { PORT: 'bad' }, 1, 'flag'],
    [[], { PORT: '2' }, 2, 'env'],
    [[], { PORT: '' }, 80, 'default'],
  ])('%j with %j', ([argv, env, x, source]) => {
    expect(parse(port, argv, env)).toMatchObject({ options: { x }, sources: { x: source } });
  });

  test('a bad variable is named', () => {
    expect(parse(port, [], { PORT: 'x' }).error.message).toBe(
      'Invalid value "x" for --x (from $PORT): Expected an integer.',
    );
  });

  test('commas separate the items of a variable', () => {
    expect(parse({ type: 'int', multiple: true, env: 'X' }, [], { X: '1, 2,' }).options.x).toEqual([1, 2]);
    expect(parse({ type: 'map', env: 'X' }, [], { X: 'a=1,b=2' }).options.x).toEqual({ a: '1', b: '2' });
  });

  test.for([
    [{}, {}],
    [{ type: 'bool' }, { x: false }],
    [{ type: 'count' }, { x: 0 }],
    [{ type: 'map' }, { x: {} }],
    [{ multiple: true }, { x: [] }],
    [{ type: 'duration', default: '2s' }, { x: 2000 }],
    [{ type: 'duration', default: 5 }, { x: 5 }],
    [{ type: 'map', default: { a: 1 } }, { x: { a: '1' } }],
    [{ multiple: true, default: 'a' }, { x: ['a'] }],
    [{ type: Number, default: '3' }, { x: 3 }],
    [{ type: JSON.parse, default: { a: 1 } }, { x: { a: 1 } }],
  ])('with nothing given, %j', ([definition, options]) => expect(parse(definition).options).toStrictEqual(options));

  test('a default list is replaced by flags, and never shared between runs', () => {
    const cli = command({ options: { tag: { multiple: true, default: ['a'] } } });
    cli.parse([]).options.tag.push('b');
    expect(cli.parse([]).options.tag).toEqual(['a']);
    expect(cli.parse(['--tag', 'c']).options.tag).toEqual(['c']);
  });

  test('arguments have types, defaults and validators', () => {
    const cli = command({
      args: {
        count: { type: 'int', required: true, validate: (count) => count !== 0 || 'It must not be 0.' },
        loud: { type: 'bool', default: true },
        sizes: { type: 'float', multiple: true },
      },
    });
    expect(cli.parse(['-3']).args).toEqual({ count: -3, loud: true, sizes: [] });
    expect(cli.parse(['1', 'no', '1.5', '2']).args).toEqual({ count: 1, loud: false, sizes: [1.5, 2] });
    expect(cli.parse(['0']).error.message).toBe('Invalid value "0" for <count>: It must not be 0.');
    expect(cli.parse([]).error).toMatchObject({
      code: 'missing_argument',
      message: 'Missing required argument <count>.',
    });
  });
});

describe('validators', () => {
  test("a schema's output becomes the value, also of each item and of the default", () => {
    const validate = z.string().transform(Number);
    expect(typed({ validate }, '5').options.x).toBe(5);
    expect(parse({ validate, multiple: true }, ['--x=1', '--x=2']).options.x).toEqual([1, 2]);
    expect(parse({ validate, default: 80 }).options.x).toBe(80);
    expect(parse({ validate: z.date(), default: new Date(0) }).options.x).toEqual(new Date(0));
    expect(typed({ validate: z.email('Not an address.') }, 'x').error.message).toBe(
      'Invalid value "x" for --x: Not an address.',
    );
  });

  test('a schema may turn a blank into no value only where the option can be absent', () => {
    const validate = z.string().transform((text) => text || undefined);
    for (const keys of [{ required: true }, { default: 'a' }, { multiple: true }]) {
      expect(typed({ ...keys, validate }, '').error.message).toBe('Invalid value "" for --x: A value is required.');
    }
    for (const keys of [{}, { default: '' }])
      expect(typed({ ...keys, validate }, '').options).toEqual({ x: undefined });
  });

  test('a map is validated whole', () => {
    const validate = z.object({ n: z.coerce.number() });
    expect(typed({ type: 'map', validate }, 'n=1').options.x).toEqual({ n: 1 });
  });

  test('absent values are skipped', () => {
    for (const keys of [{}, { type: 'bool' }, { multiple: true }]) {
      expect(parse({ ...keys, validate: () => false }).kind).toBe('ok');
    }
  });

  test('a bad default is blamed on the default', () => {
    expect(parse({ default: 'a', validate: () => 'No.' }).error.message).toBe(
      'Invalid value "a" for --x (from the default): No.',
    );
  });

  test('parse throws on an async validator, and leaves no rejection behind', () => {
    expect(() => typed({ validate: () => Promise.reject(new Error('late')) }, 'a')).toThrow(/parse\(\) cannot wait/);
  });

  test("a validator's DefinitionError is not the user's mistake", () => {
    const validate = () => {
      throw new DefinitionError('broken');
    };
    expect(() => typed({ validate }, 'a')).toThrow('broken');
  });
});

describe('presence', () => {
  const cli = command({
    options: {
      json: { type: 'bool', conflicts: ['yaml', 'style'], env: 'JSON' },
      yaml: { type: 'bool' },
      style: { default: 'box' },
      key: { requires: 'cert' },
      cert: {},
      indent: { type: 'int', requires: ['yaml', 'style'] },
    },
  });

  test.for([
    [['--json', '--yaml'], {}, 'conflict', 'Option --json cannot be used with --yaml.'],
    [['--style=x'], { JSON: '1' }, 'conflict', 'Option --json (from $JSON) cannot be used with --style.'],
    [['--key=k'], {}, 'missing_option', 'Option --key needs --cert.'],
    [['--indent=0', '--no-yaml'], {}, 'missing_option', 'Option --indent needs --yaml.'],
  ])('%j fails', ([argv, env, code, message]) =>
    expect(cli.parse(argv, { env }).error).toMatchObject({ code, message }),
  );

  test.for([[['--json']], [['--no-json', '--yaml']], [['--key=k', '--cert=']], [['--indent=2', '--yaml']]])(
    '%j passes',
    ([argv]) => {
      expect(cli.parse(argv, { env: {} }).kind).toBe('ok');
    },
  );

  test('required takes 0 and the empty string, and names the variable', () => {
    expect(typed({ type: 'int', required: true }, '0').options.x).toBe(0);
    expect(typed({ required: true }, '').options.x).toBe('');
    expect(parse({ required: true, multiple: true, env: 'X' }).error).toMatchObject({
      code: 'missing_option',
      message: 'Missing required option --x (or $X).',
    });
  });
});
