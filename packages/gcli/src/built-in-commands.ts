import { buildCommand } from './app.js';
import { BUILT_IN } from './definition/command-node.js';
import type { Command } from './definition/types.js';
import { Route } from './run/route.js';

/** The command `completion <bash|zsh|fish>`, which prints the script that makes Tab work. */
export function completionCommand(): Command {
  return buildCommand({
    name: 'completion',
    aliases: ['genac'],
    desc: 'Print the completion script for bash, zsh or fish',
    options: {
      output: { short: 'o', desc: 'Write the script to this `file`' },
      // The script passes these two each time Tab is pressed.
      line: { hidden: true },
      replacing: { hidden: true },
    },
    args: { shell: { choices: ['bash', 'zsh', 'fish'], desc: 'By default, the one that $SHELL names' } },
    examples: [
      'eval "$({$fullCmd} bash)"   # in ~/.bashrc',
      'eval "$({$fullCmd} zsh)"    # in ~/.zshrc, after compinit',
      '{$fullCmd} fish | source    # in ~/.config/fish/config.fish',
    ],
    async [BUILT_IN](context, node): Promise<void> {
      const { runCompletion } = await import('./completion/index.js');
      await runCompletion(context, node, (words) => new Route(node.root, words));
    },
  });
}

/** The command `docs`, which writes the app's manual as Markdown or as man pages. */
export function docsCommand(): Command {
  return buildCommand({
    name: 'docs',
    aliases: ['gendoc'],
    desc: 'Write the manual as Markdown or man pages',
    options: {
      format: { short: 'f', choices: ['md', 'markdown', 'man'], default: 'md', desc: 'The `format` of the pages' },
      output: { short: 'o', desc: 'Write a page for each command into this `folder`, rather than print one manual' },
    },
    examples: ['{$fullCmd} --output docs', '{$fullCmd} --format man | man -l -'],
    async [BUILT_IN](context, node): Promise<void> {
      const { runDocs } = await import('./docs/index.js');
      await runDocs(context, node.root);
    },
  });
}
