import { strip } from '@org/color';
import { width } from '@org/color/text';
import { fakePipes, fakeTerminal } from '@org/testing';
import { expect, test } from 'vitest';
import { createDialect } from '../definition/field.js';
import { SHAPES } from '../definition/keys.js';
import { compileLevel } from '../definition/level.js';
import { command } from '../index.js';
import { formatHelp, plainPage } from '../internal-output.js';

const cli = command({
  name: 'greet',
  version: '0.5.1',
  desc: '<info>{$cmd}</> greets a <file>',
  help: 'See {$binName}.',
  examples: ['<cyan>{$fullCmd} --name tom</> a.txt'],
  options: {
    name: { required: true, desc: 'the `WHO` to greet' },
    age: { type: 'int', short: 'a', default: 0, env: 'AGE' },
    cache: { type: 'bool', default: true },
    mode: { choices: ['a', 'b'], multiple: true, group: 'Tuning', desc: '名前を指定します。'.repeat(5) },
    internal: { hidden: true },
  },
  args: { file: { required: true, desc: 'first\nsecond' }, more: { multiple: true } },
});
const helpOf = (definition) => command({ name: 'x', ...definition }).help({ io: fakePipes().io });

test('help off a terminal', async () => {
  expect(await cli.help({ io: fakePipes().io })).toBe(`greet 0.5.1
greet greets a <file>

Usage:
  greet [options] <file> [more...]

Arguments:
  <file>                   first
                           second (required)
  [more...]

Options:
      --name <WHO>         the WHO to greet (required)
  -a, --age <int>          (default: 0) (env: AGE)
      --cache, --no-cache  (default: true)
  -h, --help               Show this help
  -V, --version            Show the version
      --no-color           Turn colour off

Tuning:
  --mode <string>          名前を指定します。名前を指定します。名前を指定しま
                           す。名前を指定します。名前を指定します。 (choices: a,
                           b) (repeatable)

Examples:
  greet --name tom a.txt

See greet.
`);
});

test.for([12, 30, 50, 120])('on a terminal of %i columns it is coloured, fits, and loses nothing', async (columns) => {
  const text = await cli.help({ io: fakeTerminal({ columns }).io });
  expect(text).toContain('\x1b[32m');
  expect(Math.max(...text.split('\n').map(width))).toBeLessThanOrEqual(columns);
  expect(strip(text).replace(/\s/g, '')).toBe((await cli.help({ io: fakePipes().io })).replace(/\s/g, ''));
});

test('--no-color counts wherever it stands, also as the negation of an own option', async () => {
  for (const target of [cli, command({ options: { color: { type: 'bool' } } })]) {
    const { io, written } = fakePipes({ env: { FORCE_COLOR: '1' } });
    await target.run(['-h', '--no-color'], io);
    expect(written.stdout).toMatch(/^Usage:$/m);
  }
});

test.for([
  [{ type: 'duration', default: 5_400_250 }, '<duration>  (default: 1h30m250ms)'],
  [{ type: 'duration', default: -1000 }, '(default: -1s)'],
  [{ choices: [',', '', 'a'] }, '(choices: ",", "", a)'],
  [{ type: 'duration', default: 0 }, '(default: 0)'],
  [{ type: 'map', default: { a: '1', b: '2' } }, '<key=value>  (default: a=1, b=2) (repeatable)'],
  [{ type: (text) => new URL(text), default: new URL('http://x') }, '<value>  (default: http://x/)'],
  [{ type: (text) => new Date(text), default: new Date(0) }, '(default: 1970-01-01T00:00:00.000Z)'],
  [{ type: JSON.parse, default: {} }, '<value>\n'],
  [{ default: '<red>a</>\x1b[2J' }, '(default: <red>a</>\\x1b[2J)'],
  [{ desc: 'a\x1b[2J\x1b[1mb' }, 'a\\x1b[2Jb'],
])('shows %j', async ([x, expected]) => expect(await helpOf({ options: { x } })).toContain(expected));

test('a built-in flag that an option has taken is not listed', async () => {
  const text = await helpOf({ options: { host: { short: 'h' } }, rest: true });
  expect(text).toContain('x [options] [...]');
  expect(text).toMatch(/^ {6}--help/m);
});

test("an app's help lists commands, and a document gets the same without tags", () => {
  const dialect = createDialect({ secret: SHAPES.switch });
  const parent = compileLevel({ options: { key: { secret: true, default: 'hunter2' } } }, dialect);
  const commands = [
    { name: 'add', aliases: ['a'], desc: '<b>{$fullCmd}</>\nmore', isDefault: true },
    { name: 'ls', aliases: [], category: 'Reading' },
  ];
  const topic = {
    level: compileLevel({ examples: '<b>x</>' }, dialect, parent),
    names: ['git', 'remote'],
    app: { aliases: ['r'], commands, runnable: true },
  };
  const text = formatHelp(topic, fakePipes().io);
  expect(text).toContain('git remote [options]\n  git remote [options] [command]\n\nAliases:\n  r\n');
  expect(text).toMatch(/Commands:\n {2}add, a +git remote add \(default\)\n\nReading:\n {2}ls\n/);
  expect(text).toContain('Inherited options:\n  --key <string>\n');
  expect(plainPage(topic).sections[0].rows).toEqual([
    { term: 'add, a', desc: 'git remote add', notes: ['default'], command: 'add' },
  ]);
  expect(plainPage(topic).examples).toEqual(['x']);
});
