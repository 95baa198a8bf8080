import { UsageError } from '@org/cflag/internal';
import type { CommandNode } from '../definition/command-node.js';
import type { Context } from '../definition/types.js';
import type { Route } from '../run/route.js';
import { saveFile } from '../save-file.js';
import { reply } from './reply.js';
import { completionScript } from './scripts.js';
import type { Shell } from './shell-words.js';

function loginShell(path = ''): Shell {
  const shell = /(?:^|[\\/])(bash|zsh|fish)(?:-[\d.]+|\.exe)?$/.exec(path)?.[1];
  if (shell) return shell as Shell;
  throw new UsageError('missing_argument', 'Name the shell: bash, zsh or fish. $SHELL is none of them.', {
    subject: '<shell>',
  });
}

/** Answers a script's question, or else gives the script. */
export async function runCompletion(
  { options, args, io }: Context,
  node: CommandNode,
  routeOf: (words: string[]) => Route,
): Promise<void> {
  const { output, line, replacing = '' } = options as Record<string, string | undefined>;
  const shell = (args.shell as Shell | undefined) ?? loginShell(io.env.SHELL);
  if (line !== undefined) io.stdout.write(await reply({ shell, line, replacing }, routeOf, io));
  else if (output === undefined) io.stdout.write(completionScript(shell, node.names));
  else await saveFile(output, completionScript(shell, node.names), io);
}
