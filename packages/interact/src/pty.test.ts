import { keys, needProgram, openNode, openPty } from '@org/testing';
import { describe, expect, test } from 'vitest';

const { enter, down } = keys;
const IMPORTS = `import { ask, confirm, multiSelect, password, readFirst, readLine, select } from '@org/interact';`;
const PROMPTS = [
  `readLine('Q?')`,
  `readFirst('Q?')`,
  `ask('Q?')`,
  `password('Q?')`,
  `confirm('Q?', { default: true })`,
  `select('Q?', ['a', 'b'])`,
  `multiSelect('Q?', ['a', 'b'])`,
];
const SELECT = `select('Q?', ['a', 'b'])`;

/** Runs a script until its first question shows. */
async function start(source, options) {
  const pty = openNode(IMPORTS + source, options);
  await pty.waitFor('Q?');
  return pty;
}

const printing = (prompt) => `console.log('got', JSON.stringify(await ${prompt}.catch((error) => error.code)));`;

async function expectEnd(pty, ending) {
  expect(await pty.exit()).toEqual({ code: null, signal: null, raw: false, ...ending });
  expect(pty.modes).toEqual({ cursorVisible: true, lineWrap: true, bracketedPaste: false });
}

test('one prompt after another, with arrows, a filter and a password', async () => {
  const pty = await start(`
    const answers = [await ask('Q?'), await password(), await confirm('Sure?')];
    answers.push(await select('Item?', Array.from({ length: 10000 }, (_, at) => 'item ' + at)));
    answers.push(await multiSelect('Cities?', { cd: 'Chengdu', bj: 'Beijing' }));
    console.log(answers[1].length, answers.toSpliced(1, 1).join());`);
  for (const [question, typed] of [
    ['Q?', `an${keys.left}n`],
    ['Password?', 'hunter2'],
    ['Sure?', 'y'],
    ['Item?', `777${down}`],
    ['Cities?', `${down} `],
  ]) {
    await pty.waitFor(`◆  ${question}`);
    pty.type(typed + enter);
  }
  await expectEnd(pty, { code: 0 });
  expect(pty.lines()).toEqual([
    '◇  Q? · ann',
    '◇  Password? · ••••••••',
    '◇  Sure? · Yes',
    '◇  Item? · item 1777',
    '◇  Cities? · Beijing',
    '7 ann,true,item 1777,bj',
  ]);
  expect(pty.output).not.toContain('hunter');
});

test('pasted lines become one line, and wait for Enter', async () => {
  const pty = await start(printing(`ask('Q?')`));
  expect(pty.modes.bracketedPaste).toBe(true);
  pty.type(keys.paste('one\rtwo\r'));
  await pty.waitFor('│  one two');
  pty.type(`!${enter}`);
  await pty.waitFor('got "one two!"');
});

test('a character and an escape sequence may be split across chunks', async () => {
  const pty = await start(printing(`ask('Q?')`));
  const bytes = Buffer.from(`a成b${keys.left}c${enter}`);
  // Each chunk shows a letter, which proves that it was read before the next is sent.
  pty.type(bytes.subarray(0, 2));
  await pty.waitFor('│  a');
  pty.type(bytes.subarray(2, 7));
  await pty.waitFor('│  a成b');
  pty.type(bytes.subarray(7));
  await pty.waitFor('got "a成cb"');
});

const WIDE = `select('Q?', ['a', 'b'].map((letter) => letter.repeat(59) + '!'))`;

test('a choice of 60 columns in a terminal of 30 can be read, and leaves no stray lines', async () => {
  const pty = await start(printing(WIDE), { columns: 30 });
  pty.type(down.repeat(5));
  await pty.waitFor('b!');
  expect(pty.lines()).toEqual([
    '◆  Q?',
    `│  ○ ${'a'.repeat(23)}…`,
    `│  ● ${'b'.repeat(24)}`,
    `│    ${'b'.repeat(24)}`,
    `│    ${'b'.repeat(11)}!`,
    '└  ↑↓ move · enter choose',
  ]);
});

test.each([
  [WIDE, '', /a…|b…/],
  [`ask('Q?')`, `${'x'.repeat(60)}!`, /…x+!/],
])('%s follows a resize, and keeps the output above it', async (prompt, typed, narrow) => {
  const pty = await start(`console.log('above'); await ${prompt};`);
  pty.type(typed);
  const wide = await pty.waitFor(/![^!]*└/);
  await pty.resize(30);
  expect(await pty.waitFor(narrow)).toMatch(/^above\n◆ {2}Q\?(\n│.*)+\n└.*$/);
  await pty.resize(80);
  await pty.waitFor((text) => text === wide);
});

describe.each(PROMPTS)('%s', (prompt) => {
  test('Ctrl-C ends the process by SIGINT, with no stack trace', async () => {
    const pty = await start(`await ${prompt}; console.log('went on');`);
    pty.type(keys.ctrl('c'));
    await expectEnd(pty, { signal: 'SIGINT' });
    expect(pty.text()).toBe('■  Q? · cancelled');
  });

  test('Ctrl-D is the end of input', async () => {
    const pty = await start(printing(prompt));
    pty.type(keys.ctrl('d'));
    await expectEnd(pty, { code: 0 });
    expect(pty.lines()).toEqual(['■  Q? · no answer', 'got "eof"']);
  });
});

test.each([
  ['Ctrl-C', 'SIGINT', (pty) => pty.type(keys.ctrl('c'))],
  ['SIGINT', 'SIGINT', (pty) => pty.kill('SIGINT')],
  ['SIGTERM', 'SIGTERM', (pty) => pty.kill('SIGTERM')],
])('an app that handles %s hears it once, and the prompt rejects', async (_, signal, send) => {
  const pty = await start(`process.once('${signal}', () => console.log('handled')); ${printing(SELECT)}`);
  await send(pty);
  await expectEnd(pty, { code: 0 });
  expect(pty.lines()).toEqual(['■  Q? · cancelled', 'handled', 'got "cancelled"']);
});

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('%s restores the terminal and ends the process', async (signal) => {
  const pty = await start(`await ${SELECT};`);
  await pty.kill(signal);
  await expectEnd(pty, { signal });
  expect(pty.text()).toBe('■  Q? · cancelled');
});

test.each([
  ['process.exit(7)', 7],
  [`throw new Error('boom')`, 1],
])('%s during a prompt restores the terminal', async (action, code) => {
  const pty = await start(`process.on('SIGUSR2', () => { ${action} }); await ${SELECT};`);
  await pty.kill('SIGUSR2');
  await expectEnd(pty, { code });
  expect(pty.text()).toContain(code === 1 ? 'Error: boom' : 'cancelled');
});

test('Ctrl-C ends a busy loop after a prompt', async () => {
  const pty = await start(`await ${SELECT}; console.log('busy'); for (;;);`);
  pty.type(enter);
  await pty.waitFor('busy');
  pty.type(keys.ctrl('c'));
  await expectEnd(pty, { signal: 'SIGINT' });
});

test('overlapping prompts take turns', async () => {
  const pty = await start(`await Promise.all([ask('Q?').then(console.log), ask('Next?')]);`);
  expect(pty.text()).not.toContain('Next?');
  pty.type(`a${enter}b${enter}`);
  await expectEnd(pty, { code: 0 });
  expect(pty.lines()).toEqual(['◇  Q? · a', 'a', '◇  Next? · b']);
});

test('a dumb terminal gets no escape codes, and no echo of a password', async () => {
  const pty = await start(`await ${SELECT}; console.log((await password()).length);`, { env: { TERM: 'dumb' } });
  pty.type(`9${enter}`);
  await pty.waitFor(/not one of[^$]*Your choice:/);
  pty.type(`2${enter}`);
  await pty.waitFor('Password?');
  pty.type(`hunter2${enter}`);
  await expectEnd(pty, { code: 0 });
  expect(pty.lines().slice(-3)).toEqual(['Your choice: 2', 'Password? ********', '7']);
  expect(pty.output).not.toContain('\x1b');
});

test('on a dumb terminal too, Ctrl-C cancels the prompt of an app that handles it', async () => {
  const pty = await start(`process.on('SIGINT', () => {}); ${printing(SELECT)}`, { env: { TERM: 'dumb' } });
  pty.type(keys.ctrl('c'));
  await expectEnd(pty, { code: 0 });
  expect(pty.lines().at(-1)).toBe('got "cancelled"');
});

test('in a shell, Ctrl-Z suspends, fg resumes, and Ctrl-C gives 130', async (context) => {
  const env = { PS1: 'sh$ ', NODE: process.execPath, SCRIPT: `${IMPORTS} await ${SELECT};`, HISTFILE: '' };
  const pty = openPty(needProgram(context, 'bash'), ['--norc'], { env });
  pty.type(`"$NODE" --input-type=module --eval "$SCRIPT"${enter}`);
  await pty.waitFor('● a');
  pty.type(keys.ctrl('z'));
  await pty.waitFor(/Stopped.*\nsh\$$/);
  expect(pty.cursorVisible).toBe(true);
  pty.type(`fg${enter}`);
  await pty.waitFor('● a');
  pty.type(down);
  await pty.waitFor('● b');
  pty.type(keys.ctrl('c'));
  await pty.waitFor(/cancelled\s+sh\$$/);
  pty.type(`echo status $?${enter}`);
  await pty.waitFor('status 130');
});
