import { defineCommand, runMain } from 'citty';
import { names } from '../app-spec.js';

/** @type {import('../app-spec.js').MakeApp} */
export const make = (done) => {
  /** @type {import("citty").SubCommandsDef} */
  const subCommands = {};
  for (const name of names)
    subCommands[name] = defineCommand({
      meta: { name, description: `does ${name}` },
      args: {
        name: { type: 'string', alias: 'n', description: 'name' },
        port: { type: 'string', alias: 'p', default: '80', description: 'port' },
        verbose: { type: 'boolean', alias: 'v', description: 'verbose' },
        tag: { type: 'string', description: 'tag' },
        out: { type: 'string', description: 'out' },
        file: { type: 'positional', description: 'file' },
      },
      run: ({ args }) => done({ name: args.name, port: +args.port, file: args.file }),
    });
  const main = defineCommand({ meta: { name: 'app', version: '1.0.0', description: 'demo' }, subCommands });
  return (argv) => runMain(main, { rawArgs: argv });
};
