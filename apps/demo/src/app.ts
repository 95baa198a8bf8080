import { completionCommand, createApp, docsCommand } from '@org/gcli';
import manifest from '../package.json' with { type: 'json' };

/** The `orgkit` command. Each subcommand loads only when it runs. */
export const app = createApp({
  name: 'orgkit',
  version: manifest.version,
  desc: 'Checks data files, forms and text against one language of rules',
  examples: ['{$binName} init people.csv', '{$binName} check people.csv --rules people.rules.yaml'],
  commands: [
    { name: 'check', desc: 'Check each record of data files against rules', load: () => import('./commands/check.js') },
    { name: 'init', desc: 'Write a rules file that a data file passes', load: () => import('./commands/init.js') },
    { name: 'serve', desc: 'Serve a form that is built from rules', load: () => import('./commands/serve.js') },
    {
      name: 'filter',
      desc: 'Apply filters to arguments or lines of stdin',
      load: () => import('./commands/filter.js'),
    },
    { name: 'rules', desc: 'List the rules and filters, or explain one', load: () => import('./commands/rules.js') },
    { name: 'demo', desc: 'Take a tour of the terminal packages', load: () => import('./commands/demo.js') },
    completionCommand(),
    docsCommand(),
  ],
});
