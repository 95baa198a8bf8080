import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { fakePipes } from '@org/testing';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import {
  ask,
  confirm,
  DefinitionError,
  multiSelect,
  PromptError,
  password,
  readFirst,
  readLine,
  select,
} from './index.js';

const given = (stdin, options) => ({ io: fakePipes({ stdin }).io, ...options });
const failure = (code, message = '') => ({ code, message: expect.stringContaining(message) });
const CITIES = [
  'chengdu',
  { value: 'bj', label: 'Beijing, China', hint: 'capital' },
  { value: 'atlantis', disabled: true },
  'oslo',
];

describe('the queue', () => {
  test.each(['a\nb\nc\n', 'a\r\nb\r\nc\r\n', '\ufeffa\nb\nc'])('gives one line of %j to each prompt', async (stdin) => {
    const options = given(stdin);
    expect([await readLine('1', options), await ask('2', options), await password('3', options)]).toEqual([
      'a',
      'b',
      'c',
    ]);
    await expect(readLine('4', options)).rejects.toMatchObject(
      failure('eof', 'No answer to "4": the input has ended.'),
    );
  });

  test('serves overlapping prompts in order, however the bytes are split', async () => {
    const lines = fc.array(fc.string({ unit: fc.constantFrom('a', ' ', 'é', '成', '😄') }), {
      minLength: 1,
      maxLength: 5,
    });
    const property = fc.asyncProperty(lines, fc.integer({ min: 1, max: 9 }), async (answers, size) => {
      const bytes = Buffer.from(answers.map((answer) => `${answer}\r\n`).join(''));
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
        bytes.subarray(at * size, (at + 1) * size),
      );
      const stdin = Readable.from(chunks);
      const asked = answers.map(() => readLine('?', { io: { ...fakePipes().io, stdin } }));
      expect(await Promise.all(asked)).toEqual(answers);
    });
    await fc.assert(property, { seed: 6, numRuns: 50 });
  });

  test('is shared with a second copy of the package, and leaves the rest to the app', async () => {
    vi.resetModules();
    const copy = await import('./index.js');
    const options = given('a\nb\nthe\nrest 成');
    options.io.stdin.setEncoding('utf8');
    expect(await Promise.all([ask('1', options), copy.ask('2', options)])).toEqual(['a', 'b']);
    expect(await text(options.io.stdin)).toBe('the\nrest 成');
    await expect(copy.ask('3', options)).rejects.toBeInstanceOf(PromptError);
  });

  test('a bad answer does not eat the next line', async () => {
    const options = given('x\n8\n', { validate: z.coerce.number('Not a number.'), maxTries: 3 });
    await expect(ask('Port?', options)).rejects.toMatchObject(
      failure('invalid', 'Invalid answer to "Port?": Not a number.'),
    );
    expect(await ask('Port?', options)).toBe(8);
  });

  test('an endless line is refused', async () => {
    const stdin = new Readable({ read: () => stdin.push('x'.repeat(65_536)) });
    await expect(ask('?', { io: { ...fakePipes().io, stdin } })).rejects.toMatchObject(failure('invalid', '1 MiB'));
  });

  test('an error of the stream is passed on', async () => {
    const { io, written } = fakePipes();
    const asked = ask('?', { io, default: 'x' });
    await vi.waitUntil(() => written.stderr);
    io.stdin.destroy(new Error('EIO'));
    await expect(asked).rejects.toThrow('EIO');
  });

  test('an abort ends a prompt that asks or waits, and loses no input', async () => {
    const { io, written } = fakePipes();
    const [first, second] = [new AbortController(), new AbortController()];
    io.stdin.write('ha');
    const [asking, waiting] = [first, second].map(({ signal }, at) => ask(`Q${at}`, { io: { ...io, signal } }));
    await vi.waitUntil(() => written.stderr);
    second.abort('why');
    await expect(waiting).rejects.toMatchObject({ code: 'cancelled', cause: 'why' });
    first.abort();
    await expect(asking).rejects.toMatchObject({ code: 'cancelled' });
    await expect(ask('Q', { io: { ...io, signal: first.signal } })).rejects.toMatchObject({ code: 'cancelled' });
    io.stdin.write('lf\n');
    expect(await ask('Q2', { io })).toBe('half');
    expect(written.stderr).toBe('Q0 \nQ2 half\n');
  });
});

describe('answers', () => {
  const one = (message, options) => select(message, CITIES, options);
  const many = (message, options) => multiSelect(message, CITIES, options);

  test.each([
    [readLine, ' a \n', {}, ' a '],
    [readLine, '\n', {}, ''],
    [readFirst, '👍🏽x\n', {}, '👍🏽'],
    [readFirst, '\n', { default: 'q' }, 'q'],
    [password, ' a \n', {}, ' a '],
    [ask, ' a \n', {}, 'a'],
    [ask, ' \n', { default: '80', validate: z.coerce.number() }, 80],
    [ask, '\n', { default: '' }, ''],
    [ask, '', { default: '80' }, '80'],
    [ask, 'a\n', { validate: async () => true }, 'a'],
    [confirm, 'Y\n', {}, true],
    [confirm, ' no\n', { default: true }, false],
    [confirm, 'true\n', {}, true],
    [confirm, '\n', { default: true }, true],
    [confirm, '', { default: false }, false],
    [one, 'bj\n', {}, 'bj'],
    [one, 'Beijing, China\n', {}, 'bj'],
    [one, ' 4 \n', {}, 'oslo'],
    [one, 'OSLO\n', {}, 'oslo'],
    [one, '\n', { default: 'bj' }, 'bj'],
    [one, '', { default: 'bj' }, 'bj'],
    [many, '4, chengdu,1,\n', {}, ['chengdu', 'oslo']],
    [many, 'Beijing, China\n', {}, ['bj']],
    [many, '\n', {}, []],
    [many, '\n', { default: ['oslo'] }, ['oslo']],
    [many, '', { default: ['oslo'] }, ['oslo']],
  ])('case %#: %o reads %j', async (prompt, stdin, options, expected) => {
    expect(await prompt('?', given(stdin, options))).toEqual(expected);
  });

  test.each([
    [ask, '\n', {}, 'invalid', 'A value is required.'],
    [ask, '\n', { validate: (name) => name !== '' || 'Who?' }, 'invalid', 'Who?'],
    [ask, '', { default: 'x', validate: () => false }, 'invalid', 'not valid'],
    [confirm, 'yellow\n', { default: true }, 'invalid', 'Answer yes or no.'],
    [confirm, '\n', {}, 'invalid', 'Answer yes or no.'],
    [confirm, '', { default: true }, 'eof', ''],
    [one, '', {}, 'eof', ''],
    [one, '\n', {}, 'invalid', 'Choose one'],
    [one, '0\n', {}, 'invalid', '"0" is not one of the choices.'],
    [one, 'olso\n', {}, 'invalid', 'Did you mean "oslo"?'],
    [one, '3\n', {}, 'invalid', '"atlantis" is disabled.'],
    [one, '\x1b[2J\n', {}, 'invalid', '"\\x1b[2J"'],
    [many, '', {}, 'eof', ''],
    [many, '1,9\n', {}, 'invalid', '"9" is not'],
    [many, '1,1\n', { min: 2 }, 'invalid', 'Choose at least 2.'],
    [many, '1,2\n', { max: 1 }, 'invalid', 'Choose at most 1.'],
  ])('case %#: %o refuses %j', async (prompt, stdin, options, code, message) => {
    await expect(prompt('?', given(stdin, options))).rejects.toMatchObject(failure(code, message));
  });

  test('a schema may give undefined only where the answer is optional', async () => {
    const validate = z.string().transform(() => undefined);
    expect(await ask('?', given('\n', { validate, default: '' }))).toBeUndefined();
    await expect(ask('?', given('x\n', { validate }))).rejects.toMatchObject(failure('invalid', 'is required'));
  });

  test('a value goes before a label, and a label before a number', async () => {
    const choices = [
      { value: 'a', label: '3' },
      { value: 'b', label: '1' },
      { value: 3, label: 'c' },
    ];
    const options = given('3\n1\n2\n');
    expect(await Promise.all([1, 2, 3].map(() => select('?', choices, options)))).toEqual([3, 'b', 'b']);
  });

  test('a map gives its keys, and a value may be any object', async () => {
    const value = { id: 1 };
    expect(await select('?', { a: 'Apple', b: 'Banana' }, given('Banana'))).toBe('b');
    expect(await select('?', [{ value, label: 'x' }], given('', { default: value }))).toBe(value);
  });

  test('with prompts turned off, nothing is read or shown', async () => {
    const { io, written } = fakePipes({ stdin: 'y\n' });
    const off = { ...io, interactive: false };
    expect(await ask('?', { io: off, default: 'x' })).toBe('x');
    await expect(confirm('?', { io: off, default: true })).rejects.toMatchObject(
      failure('eof', 'prompts are turned off'),
    );
    expect([written.stderr, await text(io.stdin)]).toEqual(['', 'y\n']);
  });
});

describe('the transcript', () => {
  test('goes to stderr as plain text', async () => {
    const { io, written } = fakePipes({ stdin: 'a\x1b[31m\nhunter2\n\n2\n' });
    await ask('\x1b[1m<b>Name?</>\x1b[2J ', { io, default: 'x' });
    await password(undefined, { io });
    await confirm('Sure?', { io, default: false });
    await select('City?', CITIES, { io, default: 'oslo' });
    expect(written.stdout).toBe('');
    expect(written.stderr.split('\n')).toEqual([
      '<b>Name?</>\\x1b[2J [x] a\\x1b[31m',
      'Password? ••••••••',
      'Sure? [y/N] No',
      'City?',
      '  1) chengdu',
      '  2) Beijing, China (capital)',
      '  3) atlantis (disabled)',
      '  4) oslo',
      'Your choice [oslo]: Beijing, China',
      '',
    ]);
  });

  test.each(['hunter2', 'a"b\\c', 'a'])('a validator cannot give away the password %j', async (secret) => {
    const validate = (value) => `Bad: ${value}, ${JSON.stringify(value)}`;
    await expect(password('?', given(secret, { validate }))).rejects.toThrow('Bad: ••••••••, "••••••••"');
  });
});

test.each([
  [(o) => ask(undefined, o), 'must be a string'],
  [(o) => ask('?', { ...o, maxTries: 0 }), 'maxTries'],
  [(o) => ask('?', { ...o, validate: 'int' }), 'a function or a Standard Schema'],
  [(o) => confirm('?', { ...o, default: 'no' }), 'true or false'],
  [(o) => select('?', [], o), 'no choice'],
  [(o) => select('?', 'a,b', o), 'must be an array'],
  [(o) => select('?', new Set(['a']), o), 'must be an array'],
  [(o) => select('?', [{ label: 'a' }], o), 'Choice 1 has no value'],
  [(o) => select('?', ['a', { value: {} }], o), 'Choice 2 needs a label'],
  [(o) => select('?', CITIES, { ...o, default: 'rome' }), '"rome" is not one of'],
  [(o) => select('?', CITIES, { ...o, default: 'atlantis' }), 'is disabled'],
  [(o) => multiSelect('?', CITIES, { ...o, default: 'oslo' }), 'must be an array'],
  [(o) => multiSelect('?', CITIES, { ...o, min: 4 }), 'from 0 to 3'],
  [(o) => multiSelect('?', CITIES, { ...o, min: 2, max: 1 }), 'max must be'],
])('mistake %# is refused before anything is asked', async (call, message) => {
  const { io, written } = fakePipes();
  const error = await call({ io }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(DefinitionError);
  expect(error.message).toContain(message);
  expect(written.stderr).toBe('');
});

describe('a process on a real pipe', () => {
  function start(source) {
    const child = spawn(process.execPath, [
      '--input-type=module',
      '--eval',
      `import { ask } from '@org/interact'; ${source}`,
    ]);
    onTestFinished(() => child.kill());
    // The process may end while there is more to write.
    child.stdin.on('error', () => {});
    return { child, ended: Promise.all([text(child.stdout), once(child, 'exit')]) };
  }
  const TWO = `console.log(await ask('1'), await ask('2'));`;

  test('exits by itself while the pipe stays open', async () => {
    const { child, ended } = start(TWO);
    child.stdin.write('a\nb\nc\n');
    expect(await ended).toEqual(['a b\n', [0, null]]);
  });

  test('exits by itself under endless input', async () => {
    const { child, ended } = start(TWO);
    const yes = new Readable({ read: () => yes.push('y\n'.repeat(4096)) });
    yes.pipe(child.stdin);
    expect(await ended).toEqual(['y y\n', [0, null]]);
  });

  test('waits for an answer that is only sent once it is asked for', async () => {
    const { child, ended } = start(TWO);
    child.stderr.on('data', (chunk) => /\d $/.test(chunk) && child.stdin.write('x\n'));
    expect(await ended).toEqual(['x x\n', [0, null]]);
  });

  test('can go on reading stdin itself', async () => {
    const { child, ended } = start(
      `await ask('1'); console.error('go'); process.stdin.on('data', (chunk) => process.stdout.write(chunk));`,
    );
    child.stdin.write('a\nb\n');
    child.stderr.on('data', (chunk) => chunk.includes('go') && child.stdin.end('c\n'));
    expect(await ended).toEqual(['b\nc\n', [0, null]]);
  });
});
