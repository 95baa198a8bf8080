import { Command } from 'commander';
import { names } from '../app-spec.js';

/** @type {import('../app-spec.js').MakeApp} */
export const make = (done) => {
  const program = new Command('app').description('demo').version('1.0.0');
  for (const name of names)
    program
      .command(name)
      .description(`does ${name}`)
      .option('-n, --name <s>', 'name')
      .option('-p, --port <n>', 'port', Number, 80)
      .option('-v, --verbose', 'verbose')
      .option('--tag <t>', 'tag', (tag, tags) => [...tags, tag], /** @type {string[]} */ ([]))
      .option('--out <d>', 'out')
      .argument('<file>', 'file')
      .action((file, options) => done({ name: options.name, port: options.port, file }));
  return (argv) => {
    program.parse(argv, { from: 'user' });
  };
};
