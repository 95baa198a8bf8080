import { join } from 'node:path';
import { format } from 'node:util';
import { runInNewContext } from 'node:vm';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { expect, test, vi } from 'vitest';
import { installTarballs, programOf } from './setup/consumer.js';
import { PRINTED } from './setup/expected.js';
import { Folder } from './setup/folder.js';

const bundlers = {
  async esbuild(entry) {
    const { warnings, outputFiles } = await esbuild.build({
      entryPoints: [entry],
      bundle: true,
      minify: true,
      write: false,
    });
    return { warnings, code: outputFiles[0].text };
  },
  async vite(entry) {
    const customLogger = { ...vite.createLogger('silent'), warn: vi.fn() };
    const build = { write: false, rolldownOptions: { input: entry, output: { codeSplitting: false } } };
    const { output } = await vite.build({
      root: join(entry, '..'),
      configFile: false,
      logLevel: 'warn',
      customLogger,
      build,
    });
    // node:vm runs scripts, not modules.
    const { code } = await esbuild.transform(output[0].code, { format: 'iife' });
    return { warnings: customLogger.warn.mock.calls, code };
  },
};

test.for(Object.keys(bundlers))('a browser bundle by %s runs without Node', async (name) => {
  const folder = new Folder();
  await installTarballs(folder, 'validate');
  folder.write('validate.ts', programOf('validate.ts'));
  folder.write('filter.ts', programOf('filter.ts'));
  folder.write('main.js', "import './validate.ts'; import './filter.ts';");

  const { warnings, code } = await bundlers[name](join(folder.path, 'main.js'));
  expect(warnings).toEqual([]);
  let printed = '';
  const console = {
    log: (...values) => {
      printed += `${format(...values)}\n`;
    },
  };
  runInNewContext(code, { console, URL, URLSearchParams, FormData, File });
  expect(printed).toBe(PRINTED.validate + PRINTED.filter);
});
