// Tools start as `node <script>`, with no shell, so that arguments arrive unchanged on every system.
import { spawnSync } from 'node:child_process';
import { delimiter, dirname, join } from 'node:path';
import { readManifest, root } from '../workspace.js';

/** @typedef {{ cwd?: string, quiet?: boolean }} Options A quiet command reads no input, and prints only if it fails. */

/** The package that has each tool. pnpm is not the root's, where it would break `pnpm exec turbo`. */
const TOOLS = {
  biome: 'node_modules/@biomejs/biome',
  changeset: 'node_modules/@changesets/cli',
  knip: 'tooling/guards/node_modules/knip',
  pnpm: 'tooling/config/node_modules/pnpm',
  turbo: 'node_modules/turbo',
};

function environment() {
  // Windows calls it Path, and would see two.
  const pathKey = Object.keys(process.env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';
  const pnpmFolder = join(root, dirname(TOOLS.pnpm), '.bin');
  return {
    ...process.env,
    [pathKey]: [pnpmFolder, process.env[pathKey]].join(delimiter),
    TURBO_TELEMETRY_DISABLED: '1',
    // `npm start -s` would hide pnpm's errors too.
    npm_config_loglevel: 'warn',
  };
}

/**
 * Throws a TaskError if the command fails.
 * @param {string} command
 * @param {string[]} args
 * @param {Options & { shell?: boolean }} options
 */
function run(command, args, { cwd = root, quiet = false, shell = false }) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    shell,
    env: environment(),
    stdio: quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit',
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  if (status === 0) return;
  throw new TaskError(`${stdout ?? ''}${stderr ?? ''}${error?.message ?? ''}`, status ?? 1);
}

/** Ends a task with this message, if any, and this exit code. */
export class TaskError extends Error {
  /**
   * @param {string} message
   * @param {number} exitCode
   */
  constructor(message, exitCode) {
    super(message);
    this.exitCode = exitCode;
  }
}

/** @type {(script: string, args: string[], options?: Options) => void} */
export const node = (script, args, options = {}) => run(process.execPath, [join(root, script), ...args], options);

/** @type {(name: keyof TOOLS, args: string[], options?: Options) => void} */
export function tool(name, args, options) {
  node(join(TOOLS[name], readManifest(join(root, TOOLS[name])).bin?.[name] ?? ''), args, options);
}

/**
 * Runs the pinned pnpm before it is installed.
 * @param {string[]} args fixed words only: on Windows npx is a batch file, which needs a shell
 */
export function bootstrapPnpm(args) {
  const words = ['--yes', '--prefer-offline', '--', readManifest(root).packageManager ?? 'pnpm', ...args];
  if (process.platform === 'win32') run(['npx', ...words].join(' '), [], { quiet: true, shell: true });
  else run('npx', words, { quiet: true });
}
