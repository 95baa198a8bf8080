import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { keys, openNode } from '@org/testing';
import { describe, expect, onTestFinished, test } from 'vitest';

const UNTOUCHED = { cursorVisible: true, lineWrap: true, bracketedPaste: false };
const IMPORTS = `import { bar, multi, spinner, txt } from '@org/progress';`;

/** Runs a program in a pty. In it, `held()` is true until the test calls `release`, and `block` and `wait` last as long. */
function run(source, options) {
  const folder = mkdtempSync(join(tmpdir(), 'progress-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const gate = join(folder, 'gate');
  const pty = openNode(
    `${IMPORTS}
    import { existsSync } from 'node:fs';
    const held = () => !existsSync(${JSON.stringify(gate)});
    const nap = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    const block = (step) => { while (held()) { nap(); step?.(); } };
    const wait = async (step) => { while (held()) { await new Promise((go) => setTimeout(go, 5)); step?.(); } };
    ${source}`,
    options,
  );
  return { pty, release: () => writeFileSync(gate, '') };
}

async function expectCleanEnd(pty, exit = { code: 0, signal: null }) {
  expect(await pty.exit()).toEqual({ ...exit, raw: false });
  expect(pty.modes).toEqual(UNTOUCHED);
}

async function seeMovement(pty, pattern) {
  const seen = new Set();
  await pty.waitFor((text) => seen.add(pattern.exec(text)?.[0]).size > 4);
}

describe('in a real terminal', () => {
  test('console.log and console.error land whole above live bars', async () => {
    const { pty, release } = run(`const m = multi();
      const a = m.add(txt(200, { message: 'a' })); m.add(spinner('b'));
      for (let i = 0; i < 100; i++) { console[i % 2 ? 'log' : 'error']('line', i); a.advance(); }
      await wait(); m.finish(); console.log('end');`);
    const logged = Array.from({ length: 100 }, (_, index) => `line ${index}`);
    await pty.waitFor(/line 99\n. a 50% \(100\/200\)\n. b$/);
    release();
    await expectCleanEnd(pty);
    expect(pty.lines()).toEqual([...logged, '✔ a 100% (200/200)', '✔ b', 'end']);
  });

  // The bars stand still during the resize, since no program can help a frame that is already on its way.
  test.each(['await wait', 'block'])('a resize leaves no stale row (%s)', async (pause) => {
    const { pty, release } = run(`console.log('above');
      const m = multi(); const format = '{@message} {@bar} {@percent}%';
      const [a] = ['first', '第二'].map((message) => m.add(bar(10, { message, format, width: 60 })));
      ${pause}(() => a.advance(0)); m.finish();`);
    await pty.waitFor(/first ─{60} 0%\n第二/);
    await pty.resize(30);
    await pty.waitFor(/^above\nfirst ─{20} 0%\n第二 ─{21} 0%$/);
    await pty.resize(100);
    await pty.waitFor(/^above\nfirst ─{60} 0%\n第二 ─{60} 0%$/);
    release();
    await expectCleanEnd(pty);
    expect(pty.lines()).toHaveLength(3);
  });

  test('more bars than rows never spill into the scrollback', async () => {
    const { pty, release } = run(
      `const m = multi(); const all = Array.from({ length: 20 }, (_, i) => m.add(txt(1e6, { message: 'job' + i })));
      await wait(() => all.forEach((p) => p.advance())); m.finish();`,
      { rows: 8 },
    );
    await seeMovement(pty, /job0.*/);
    await pty.waitFor(/^(. job\d .*\n){6}… and 14 more$/);
    release();
    await expectCleanEnd(pty);
    expect(pty.lines()).toEqual(Array.from({ length: 20 }, (_, index) => `✔ job${index} 100% (1000000/1000000)`));
  });

  test.each([
    ['a busy loop', `const p = bar(1e12).start(); for (;;) p.advance();`, /\(\d+/],
    ['a threaded spinner', `spinner('busy', { thread: true }).start(); block();`, /. busy/],
  ])('%s keeps moving, and Ctrl-C ends it at once', async (_, source, moving) => {
    const { pty } = run(source);
    await seeMovement(pty, moving);
    pty.type(keys.ctrl('c'));
    await expectCleanEnd(pty, { code: null, signal: 'SIGINT' });
    expect(pty.text()).not.toMatch(/Error| at /);
    expect(pty.output).not.toContain('\x1b[?');
  });

  test('a threaded spinner leaves one line, under what is logged', async () => {
    const { pty, release } = run(`console.log('above');
      const s = spinner('busy', { thread: true }).start(); block(); console.log('note'); s.finish('done');`);
    await seeMovement(pty, /. busy/);
    release();
    await expectCleanEnd(pty);
    expect(pty.lines()).toEqual(['above', 'note', '✔ done']);
  });

  test('a threaded spinner adds no rows in a terminal that narrows while it is blocked', async () => {
    const { pty } = run(`spinner('x'.repeat(50), { thread: true }).start(); block();`);
    await seeMovement(pty, /. x/);
    await pty.resize(20);
    await pty.waitFor(() => pty.output.includes('\x1b[3A'));
    const rows = pty.lines().length;
    await seeMovement(pty, /. x+\nx+\nx+$/);
    expect(pty.lines()).toHaveLength(rows);
  });

  test('a prompt suspends the bars, which come back under its answer', async () => {
    const { pty, release } = run(`import { ask } from '@org/interact';
      const p = txt(10, { message: 'copying' }).start();
      const answer = ask('Name?'); p.advanceTo(5); p.log('meanwhile');
      p.setMessage(await answer); await wait(); p.finish();`);
    await pty.waitFor('Name?');
    pty.type('ann');
    expect(await pty.waitFor('ann')).not.toMatch(/copying|meanwhile/);
    pty.type(keys.enter);
    await pty.waitFor(/Name\?.*\n(.*\n)?meanwhile\n. ann 50% \(5\/10\)$/);
    release();
    await expectCleanEnd(pty);
    expect(pty.text()).not.toContain('copying');
    expect(pty.lines().at(-1)).toBe('✔ ann 100% (10/10)');
  });

  test('Ctrl-C at a prompt during a bar restores the terminal', async () => {
    const { pty } = run(`import { confirm } from '@org/interact'; bar(10).start(); await confirm('Go on?');`);
    await pty.waitFor('Go on?');
    pty.type(keys.ctrl('c'));
    await expectCleanEnd(pty, { code: null, signal: 'SIGINT' });
  });

  test.each([
    ['the end of the program', '', 0],
    ['process.exit', 'process.exit(3)', 3],
    ['an uncaught error', `throw new Error('boom')`, 1],
  ])('a bar that was never ended keeps its last state at %s', async (_, ending, code) => {
    const { pty } = run(
      `console.log('above'); const p = txt(10, { message: 'left' }).start(); p.advance(7);\n${ending}`,
    );
    await expectCleanEnd(pty, { code, signal: null });
    expect(pty.text()).toMatch(
      code === 1 ? /^above\n. left 70% \(7\/10\)\n.*Error: boom/s : /^above\n. left 70% \(7\/10\)$/,
    );
    expect(pty.cursor.column).toBe(0);
  });

  test('a threaded spinner does not keep the process alive', async () => {
    await expectCleanEnd(run(`spinner('x', { thread: true }).start();`).pty);
  });
});

describe('on a pipe', () => {
  const args = (source) => ['--input-type=module', '--eval', IMPORTS + source];

  test('progress goes to stderr as plain lines', () => {
    const source = `const s = spinner('a', { thread: true, format: '{@message}' }).start(); console.log('result'); s.finish('done');`;
    const { status, stdout, stderr } = spawnSync(process.execPath, args(source), { encoding: 'utf8', env: {} });
    expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: 'result\n', stderr: 'done\n' });
  });

  test('a reader that has gone is no error', async () => {
    const child = spawn(
      process.execPath,
      args(`const p = bar(1).start(); for (let i = 0; i < 1000; i++) p.log('line'.repeat(1000)); p.finish();`),
    );
    child.stderr.once('data', () => child.stderr.destroy());
    expect(await once(child, 'exit')).toEqual([0, null]);
  });
});
