import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const node = (source, ...argv) =>
  execFileSync(process.execPath, ['--input-type=module', '-e', source, '--', ...argv], {
    encoding: 'utf8',
    stdio: 'pipe',
  });

test('every public subpath of the siblings is re-exported whole', () => {
  const subpaths = ['color', 'cflag', 'interact', 'progress', 'validate', 'filter'].flatMap((name) =>
    Object.keys(require(`@org/${name}/package.json`).exports)
      .filter((subpath) => !/\/internal|package\.json/.test(subpath))
      .map((subpath) => name + subpath.slice(1)),
  );
  expect(subpaths).toEqual(expect.arrayContaining(['color/text', 'validate/http', 'validate/locales/zh-CN']));
  const differing = node(
    `for (const subpath of process.argv.slice(1)) {
      const [own, kit] = [await import('@org/' + subpath), await import('@org/gcli/' + subpath)];
      const names = [...Object.keys(own), ...Object.keys(kit)];
      if (names.length === 0 || names.some((name) => own[name] !== kit[name])) console.log(subpath);
    }`,
    ...subpaths,
  );
  expect(differing).toBe('');
});

describe('what a run loads', () => {
  // The debugger reports each script that the process has compiled.
  const source = `
    import { Session } from 'node:inspector';
    import { completionCommand, createApp, docsCommand } from '@org/gcli';
    const options = { port: { rules: 'int' }, token: { prompt: 'Token?' } };
    const commands = [{ name: 'a', options, run() {} }, completionCommand(), docsCommand()];
    await createApp({ commands }).run(process.argv.slice(1), { stdout: { write() {} } });
    const session = new Session();
    session.connect();
    session.on('Debugger.scriptParsed', ({ params }) => params.url.includes('/dist/') && console.log(params.url));
    session.post('Debugger.enable');`;
  const loaded = (...argv) =>
    node(source, ...argv)
      .trim()
      .split('\n');
  const fileOf = (name) => pathToFileURL(require.resolve(name)).href;

  test('a plain run loads one file: neither colour nor validate, prompts, completion or documents', () => {
    expect(loaded('a')).toEqual([fileOf('@org/gcli')]);
  });

  test.for([
    ['--port=1', '@org/validate', '@org/color'],
    ['--help', '@org/color', '@org/validate'],
  ])('%s loads %s, but not %s', ([word, needed, other]) => {
    const files = loaded('a', word);
    expect(files).toContain(fileOf(needed));
    expect(files).not.toContain(fileOf(other));
  });
});
