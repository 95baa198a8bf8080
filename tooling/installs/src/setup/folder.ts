import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { scope } from '@org/scripts/workspace';
import { onTestFinished } from 'vitest';

/** Nothing listens there, so a stranger's package in the same scope cannot be installed by mistake. */
const NO_REGISTRY = 'http://127.0.0.1:9/';
/** What npm, pnpm, turbo and vitest set for their children. A user's way to their registry is kept. */
const FROM_THIS_RUN =
  /^(npm_(?!config_(registry|.*proxy|cafile|userconfig)$)|pnpm_(?!home)|turbo_|vitest|node_(path|env|options)$|init_cwd$|force_color$)/i;

/** A user's folder outside the checkout, which sees none of the workspace's modules or tools. It lasts for one test. */
export class Folder {
  readonly path = realpathSync(mkdtempSync(join(tmpdir(), 'orgkit install-')));
  readonly env: NodeJS.ProcessEnv;

  /** `nodeFolder` holds the `node` and `npm` to use. */
  constructor(nodeFolder = dirname(process.execPath)) {
    onTestFinished(() => rmSync(this.path, { recursive: true, force: true }));
    const systemPath = (process.env.PATH ?? '').split(delimiter).filter((folder) => !folder.includes('node_modules'));
    this.env = {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !FROM_THIS_RUN.test(name))),
      PATH: [nodeFolder, ...systemPath].join(delimiter),
      NO_COLOR: '1',
      npm_config_audit: 'false',
      npm_config_prefer_offline: 'true',
      // npm looks a tarball's siblings up ahead of need, and by default retries for over a minute.
      npm_config_fetch_retry_mintimeout: '50',
      npm_config_fetch_retry_factor: '4',
    };
    this.write('package.json', '{ "name": "consumer", "private": true, "type": "module" }');
    this.write('.npmrc', `${scope}:registry=${NO_REGISTRY}\n`);
  }

  write(name: string, text: string): void {
    mkdirSync(dirname(join(this.path, name)), { recursive: true });
    writeFileSync(join(this.path, name), text);
  }

  read(name: string): string {
    return readFileSync(join(this.path, name), 'utf8');
  }

  /** Gives the command's exit code and output. */
  attempt(command: string, ...args: string[]): Promise<{ code: unknown; stdout: string; stderr: string }> {
    const options = { cwd: this.path, env: this.env, maxBuffer: Number.POSITIVE_INFINITY };
    return new Promise((resolve) => {
      const child = execFile(command, args, options, (error, stdout, stderr) =>
        resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
      );
      child.stdin?.end();
    });
  }

  /** Gives the command's stdout, or throws with all that it printed. */
  async run(command: string, ...args: string[]): Promise<string> {
    const { code, stdout, stderr } = await this.attempt(command, ...args);
    if (code !== 0) throw new Error(`${command} ${args.join(' ')} ended with ${code}\n${stdout}${stderr}`);
    return stdout;
  }
}
