import { createApp, defineCommand } from '@org/gcli';
import { names } from '../app-spec.js';

/** @type {import('../app-spec.js').MakeApp} */
export const make = (done) => {
  const commands = names.map((name) =>
    defineCommand({
      name,
      desc: `does ${name}`,
      options: {
        name: { short: 'n', desc: 'name' },
        port: { type: 'int', short: 'p', default: 80, desc: 'port' },
        verbose: { type: 'bool', short: 'v', desc: 'verbose' },
        tag: { multiple: true, desc: 'tag' },
        out: { desc: 'out' },
      },
      args: { file: { required: true, desc: 'file' } },
      run: ({ options, args }) => done({ name: options.name, port: options.port, file: args.file }),
    }),
  );
  const app = createApp({ name: 'app', version: '1.0.0', desc: 'demo', commands });
  return (argv) => app.run(argv);
};
