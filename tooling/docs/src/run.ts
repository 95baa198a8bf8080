import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { toJavaScript } from './compile.js';
import { outputMismatch } from './output.js';
import type { FileStep, Page, Problem, SessionStep } from './page.js';
import { createPlace, type Place, writeInto } from './scratch.js';

const TIME_LIMIT_MS = 60_000;

async function execute(command: string, args: string[], place: Place, stdin = '') {
  // In a process group of its own, so that what a command started in the background ends with it.
  const detached = process.platform !== 'win32';
  const child = spawn(command, args, { ...place, detached, timeout: TIME_LIMIT_MS, killSignal: 'SIGKILL' });
  child.stdin.on('error', () => {}).end(stdin);
  const streams = Promise.all([text(child.stdout), text(child.stderr)]);
  const [code, signal] = await once(child, 'exit');
  try {
    if (detached && child.pid) process.kill(-child.pid, 'SIGKILL');
  } catch {
    // Nothing was left running.
  }
  const ending = child.killed ? 'did not end by itself' : signal ? `was ended by ${signal}` : `exited with ${code}`;
  return { ending, printed: (await streams).join('') };
}

/** Splits at spaces outside quotes. */
const wordsOf = (line = '') =>
  (line.match(/(?:'[^']*'|"[^"]*"|\S)+/g) ?? []).map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'));

const compiledName = (name: string) => name.replace(/\.ts$/, '.js');

async function runProgram({ line, name, attributes, output }: FileStep, { cwd, env }: Place): Promise<Problem[]> {
  const { args, stdin, exit = '0' } = attributes;
  const ownEnv = Object.fromEntries(wordsOf(attributes.env).map((pair) => pair.split(/=(.*)/s, 2)));
  const place = { cwd, env: { ...env, ...ownEnv } };
  const { ending, printed } = await execute(process.execPath, [compiledName(name), ...wordsOf(args)], place, stdin);
  const message =
    ending === `exited with ${exit}`
      ? outputMismatch(output, printed)
      : `It ${ending}. Expected: exit ${exit}.\n${printed}`;
  return message ? [{ line, message }] : [];
}

async function runSession({ commands }: SessionStep, place: Place, shell: string): Promise<Problem[]> {
  // One shell runs them all, so that `cd`, `export` and `$?` work. A NUL ends each command's output.
  const script = commands.map(({ command }) => `${command}\n_status=$?; printf '\\0'; (exit $_status)`).join('\n');
  const { ending, printed } = await execute(shell, ['-c', `exec 2>&1\n${script}`], place);
  const outputs = printed.split('\0');
  return commands.slice(0, outputs.length).flatMap(({ line, output }, index) => {
    const actual = outputs[index] ?? '';
    const message =
      index === outputs.length - 1 ? `The shell ${ending} here.\n${actual}` : outputMismatch(output, actual);
    return message ? { line, message } : [];
  });
}

/** Takes a page's steps in order, in a new folder, and gives what went wrong. Console blocks need `shell`. */
export async function runPage(page: Page, scratch: string, shell: string | undefined): Promise<Problem[]> {
  const place = createPlace(scratch);
  const problems: Problem[] = [];
  for (const step of page.steps) {
    if (step.kind === 'session') {
      if (shell) problems.push(...(await runSession(step, place, shell)));
      continue;
    }
    writeInto(place.cwd, step.name, step.text);
    if (/(?<!\.d)\.ts$/.test(step.name)) writeInto(place.cwd, compiledName(step.name), toJavaScript(step.text));
    if (step.kind === 'program') problems.push(...(await runProgram(step, place)));
  }
  return problems;
}
