import { cac } from 'cac';
import { names } from '../app-spec.js';

/** @type {import('../app-spec.js').MakeApp} */
export const make = (done) => {
  const program = cac('app');
  for (const name of names)
    program
      .command(`${name} <file>`, `does ${name}`)
      .option('-n, --name <s>', 'name')
      .option('-p, --port <n>', 'port', { default: 80 })
      .option('-v, --verbose', 'verbose')
      .option('--tag <t>', 'tag')
      .option('--out <d>', 'out')
      .action((file, options) => done({ name: options.name, port: options.port, file }));
  program.help();
  program.version('1.0.0');
  return (argv) => {
    program.parse(['node', 'app', ...argv]);
  };
};
