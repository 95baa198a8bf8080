import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { basename } from 'node:path';
import { createColor } from '@org/color';
import { defineCommand } from '@org/gcli';
import { describeFields } from '../rules/describe.js';
import { LOCALE_NAMES } from '../rules/locales.js';
import { SAMPLE_RULES } from '../serve/sample-rules.js';
import { startServer } from '../serve/server.js';
import { openRules, requireScene } from './rules-file.js';

export default defineCommand({
  name: 'serve',
  help: 'POST /validate takes one record as JSON, urlencoded or multipart, and answers 200 or 422.',
  examples: ['{$fullCmd}', '{$fullCmd} --rules people.rules.yaml --port 8080'],
  options: {
    rules: { short: 'r', desc: 'The rules `file`; without one, a sample form is served' },
    port: {
      short: 'p',
      default: 3000,
      rules: 'int|between:0,65535',
      desc: 'The `port`; 0 takes any free one',
    },
    scene: { desc: 'Show only the fields of the scene with this `name`' },
    locale: { choices: LOCALE_NAMES, desc: "The `language` to start in, instead of the browser's" },
  },
  async run({ options: { rules, port, scene, locale }, io }) {
    const definition = rules === undefined ? SAMPLE_RULES : (await openRules(rules, io)).definition;
    requireScene(definition, scene);
    const source = basename(rules ?? 'sample rules');
    const fields = describeFields(definition, scene);
    const server = await startServer(
      { source, definition, fields, scene, locale: locale ?? definition.options?.locale },
      port,
    );
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    io.signal?.addEventListener('abort', () => server.close().closeAllConnections());
    createColor({ io }).println`Serving ${source} at <info>${url}</> (Ctrl-C stops it)`;
    await once(server, 'close');
  },
});
