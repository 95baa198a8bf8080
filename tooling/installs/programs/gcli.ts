import { createApp, defineCommand } from '@org/gcli';
import { table } from '@org/gcli/show';
import { runApp } from '@org/gcli/testing';

const serve = defineCommand({
  name: 'serve',
  options: { port: { default: 80, rules: 'int|between:1,65535' } },
  run({ options, io }) {
    const port: number = options.port;
    io.stdout.write(table([{ port }]));
  },
});
const app = createApp({ name: 'shop', commands: [serve] });
const [served, refused, help] = [
  await runApp(app, ['serve', '--port', '8080']),
  await runApp(app, ['serve', '--port', '0']),
  await runApp(app, ['--help']),
];

console.log(JSON.stringify([served.stdout.includes('8080'), refused.code, help.stdout.includes('serve')]));
