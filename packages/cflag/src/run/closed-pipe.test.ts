import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { needProgram, openNode } from '@org/testing';
import { expect, test } from 'vitest';

const program = (definition) =>
  `import { command } from '@org/cflag'; await command(${definition}).run(process.argv.slice(1));`;
const LONG_HELP = `{ name: 'big', options: Object.fromEntries(Array.from({ length: 4000 }, (_, i) => ['o' + i, 'x'.repeat(40)])) }`;

function shell(context, definition, tail) {
  const line = `set -o pipefail; "$0" --input-type=module -e "$1" -- ${tail}`;
  const options = { encoding: 'utf8', env: { PATH: process.env.PATH }, timeout: 100_000 };
  return spawnSync(
    needProgram(context, 'bash'),
    ['--norc', '-c', line, process.execPath, program(definition)],
    options,
  );
}

test('200 kB of help arrives whole through a pipe', (context) => {
  const { stdout, status } = shell(context, LONG_HELP, '--help | cat');
  expect(stdout.length).toBeGreaterThan(200_000);
  expect(stdout).toMatch(/Turn colour off\n$/);
  expect(status).toBe(0);
});

test.for([
  ['help', LONG_HELP, '--help'],
  ['endless writes', `{ run: ({ io }) => void setInterval(() => io.stdout.write('Usage:\\n'), 1) }`, ''],
  ['endless console.log', `{ run: () => void setInterval(() => console.log('Usage:'), 1) }`, ''],
  [
    'a pipeline',
    `{ run: async ({ io }) => (await import('node:stream/promises')).pipeline(function* () { for (;;) yield 'Usage:\\n'; }, io.stdout) }`,
    '',
  ],
])('a closed pipe ends %s quietly', ([, definition, argv], context) => {
  expect(shell(context, definition, `${argv} | head -1`)).toMatchObject({ stdout: 'Usage:\n', stderr: '', status: 0 });
});

test.runIf(existsSync('/dev/full'))('a full disk is an error', (context) => {
  const { stderr, status } = shell(context, `{ run: ({ io }) => void io.stdout.write('x') }`, '> /dev/full');
  expect(stderr).toMatch(/^error: .*ENOSPC.*\n$/);
  expect(status).toBe(1);
});

test('Ctrl-C ends a busy handler as SIGINT does', async () => {
  const pty = openNode(program(`{ run() { console.log('busy'); for (;;); } }`));
  await pty.waitFor('busy');
  pty.type('\x03');
  expect((await pty.exit()).signal).toBe('SIGINT');
});
