import { describe, expect, test } from 'vitest';
import { command, DefinitionError, flag, optionsOf } from '../index.js';

describe('string forms', () => {
  test.for(['true', 'on', 'yes', 'required', ' Yes '])('"%s" means required', (word) => {
    expect(command({ options: { x: `text;${word}` } }).parse([]).error.code).toBe('missing_option');
    expect(command({ args: { x: `text;${word}` } }).parse([]).error.code).toBe('missing_argument');
  });

  test.for(['false', 'off', 'no', 'optional', ''])('"%s" means optional', (word) => {
    expect(command({ options: { x: `text;${word}` } }).parse([]).kind).toBe('ok');
  });

  test('the third part is shorts for an option, and the default for an argument', () => {
    const cli = command({ options: { longOpt: 'k=v pairs;;-l, lo' }, args: { sep: 'separator;;a;b' } });
    expect(cli.parse(['-l', '1'])).toMatchObject({ options: { longOpt: '1' }, args: { sep: 'a;b' } });
    expect(cli.parse(['--lo', '2']).options.longOpt).toBe('2');
  });

  test('the named form takes each key, and a semicolon in its text', async () => {
    const cli = command({
      options: {
        a: 'name=level; type=int; shorts=l,L; default=2; choices=1, 2; env=LEVEL; group=More; desc=one; two;',
        b: 'multiple=yes;hidden=true;short=b',
      },
    });
    expect(cli.parse(['-b', 'x']).options).toEqual({ a: 2, b: ['x'] });
    expect(cli.parse(['-L1']).options.a).toBe(1);
    expect(await cli.help({ io: { env: {} } })).toMatch(/More:\n {2}-l, -L, --level <int> +one; two \(choices: 1, 2\)/);
  });
});

test.for([
  ['dryRun', '--dry-run'],
  ['dry_run', '--dry-run'],
  ['dry-run', '--dry-run'],
  ['parseHTTPBody', '--parse-http-body'],
  ['int0', '--int0'],
  ['größe', '--größe'],
])('the key %s is the flag %s', ([key, name]) => {
  expect(command({ options: { [key]: {} } }).parse([name, 'x']).options).toEqual({ [key]: 'x' });
});

test.for([
  [{ option: {} }, '"option" is not a known key. Did you mean "options"?'],
  [{ options: [] }, '"options" must be an object'],
  [{ run: 'main' }, '"run" must be a function.'],
  [{ version: 1 }, '"version" must be a string.'],
  [{ examples: [{ cmd: 'x' }] }, '"examples" must be a string or a list of strings.'],
  [{ options: { x: { env: ['A', 'B'] } } }, 'Option "x": "env" must be a string.'],
  [{ options: { x: { required: 'false' } } }, '"required" must be true or false.'],
  [{ options: { x: { short: null } } }, '"short" must be a string or a list of strings.'],
  [{ options: { x: { choices: 'a,b' } } }, '"choices" must be a list.'],
  [{ options: { x: { constructor: 1 } } }, '"constructor" is not a known key'],
  [{ options: { x: { type: 'number' } } }, 'one of: string, bool, int, uint, float'],
  [{ options: { x: null } }, 'Option "x": it must be an object or a string.'],
  [{ options: { x: { requird: true } } }, 'Did you mean "required"?'],
  [{ options: { x: { rules: 'int' } } }, '"rules" is not a known key'],
  [{ options: { x: { type: 'boolean' } } }, '"boolean" is not a known type'],
  [{ options: { x: { type: 'bool', multiple: true } } }, 'cannot be multiple'],
  [{ options: { x: { choices: [] } } }, 'at least one value'],
  [{ options: { x: { choices: [1] } } }, '1 is not a string'],
  [{ options: { x: { default: false } } }, 'false is not a string'],
  [{ options: { x: { type: 'int', default: 1.5 } } }, 'Expected an integer'],
  [{ options: { x: { type: 'map', default: { a: [] } } } }, 'Expected text under "a"'],
  [{ options: { x: { choices: ['a'], default: 'b' } } }, 'Expected one of: a'],
  [{ options: { x: { validate: 'int' } } }, 'a function or a Standard Schema'],
  [{ options: { x: { short: 'a b' } } }, '"a b" cannot be a flag'],
  [{ options: { 'a=b': {} } }, 'cannot be a flag'],
  [{ options: { x: { short: 'a' }, y: { short: 'a' } } }, '-a already belongs to the option "x"'],
  [{ options: { aB: {}, 'a-b': {} } }, '--a-b already belongs'],
  [{ options: { x: { conflicts: 'jsno' }, json: {} } }, 'Did you mean "json"?'],
  [{ options: { x: { requires: 'x' } } }, 'another option'],
  [{ options: { x: 'one; two' } }, 'needs the object form'],
  [{ options: { x: 'type=int;requird=true' } }, 'Did you mean "required"?'],
  [{ options: { x: 'type=int;required' } }, 'must be key=value'],
  [{ args: { a: {}, b: { required: true } } }, 'cannot follow the optional "a"'],
  [{ args: { a: { multiple: true }, b: {} } }, 'only the last argument'],
  [{ args: { a: { short: 'a' } } }, 'Argument "a": "short" is not a known key'],
  [{ args: { a: { type: 'count' } } }, 'only an option'],
  [{ args: { 1: {} } }, 'a number cannot be its key'],
  [{ args: { a: { multiple: true } }, passThrough: true }, 'leaves none'],
])('%j is a mistake', ([definition, message]) => {
  expect(() => command(definition)).toThrow(DefinitionError);
  expect(() => command(definition)).toThrow(message);
});

describe('classes', () => {
  class Base {
    @flag('shorts=v') verbose = false;
  }
  class Options extends Base {
    @flag('name=int0;type=int;shorts=i;required=true') int = 0;
    @flag() ratio = 1;
    @flag('the tags;;t') tags = ['a'];
    @flag({ choices: ['dev', 'prod'] }) mode = '';
    @flag() labels = {};
    @flag() name?: string;
    plain = 1;
  }

  test("a field's first value gives its type and default", () => {
    const cli = command({ options: optionsOf(Options) });
    expect(cli.parse(['--int0', '3', '-v', '--ratio=.5', '--labels=a=b']).options).toEqual({
      verbose: true,
      int: 3,
      ratio: 0.5,
      tags: ['a'],
      labels: { a: 'b' },
    });
    expect(cli.parse([]).error.message).toBe('Missing required option --int0.');
    expect(Object.keys(optionsOf(Base))).toEqual(['verbose']);
  });

  test('the legacy style calls the decorator with the prototype', () => {
    class Legacy extends Base {
      port = 80;
    }
    flag('type=int;shorts=p')(Legacy.prototype, 'port');
    expect(command({ options: optionsOf(Legacy) }).parse(['-p81']).options).toEqual({ verbose: false, port: 81 });
  });

  test('other members and empty classes are mistakes', () => {
    expect(() => flag()(class {}, 'port')).toThrow('public instance field');
    expect(() => flag()(undefined, { name: '#port', private: true })).toThrow('#port is not');
    expect(() => optionsOf(class Empty {})).toThrow('Empty has no @flag fields');
  });
});
