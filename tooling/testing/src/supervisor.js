// Runs a program inside the pty and outlives it. The terminal's modes can then still be read,
// and the report arrives behind the program's last byte.
import { spawn, spawnSync } from 'node:child_process';
import { writeSync } from 'node:fs';

/** @param {object} facts */
function report(facts) {
  writeSync(1, `\x1b]7777;${JSON.stringify(facts)}\x07`);
}

function isRaw() {
  const { stdout } = spawnSync('/bin/stty', ['-a'], { stdio: ['inherit', 'pipe', 'ignore'], encoding: 'utf8' });
  return /\s-(icanon|echo|isig)\s/.test(stdout ?? '');
}

const [file = '', ...args] = process.argv.slice(2);
for (const signal of ['SIGINT', 'SIGQUIT']) process.on(signal, () => {});
// It stays until the test closes the pty, because output that is unread when a pty closes can be lost.
setInterval(() => {}, 60_000);

const child = spawn(file, args, { stdio: 'inherit' });
child.on('spawn', () => report({ pid: child.pid }));
child.on('error', (error) => report({ error: error.message }));
child.on('exit', (code, signal) => report({ exit: { code, signal, raw: isRaw() } }));
