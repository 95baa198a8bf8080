import { join } from 'node:path';
import { type HelpPage, plainPage } from '@org/cflag/internal/output';
import { type Io, toUint } from '@org/goutil/internal/terminal';
import type { CommandNode } from '../definition/command-node.js';
import type { Context } from '../definition/types.js';
import { saveFile } from '../save-file.js';
import { type ManInfo, manPage } from './man.js';
import { markdownPage } from './markdown.js';

function pageOf(node: CommandNode): HelpPage {
  return plainPage(node.helpTopic());
}

/** A name for each command's page that is safe as a file name, and that no other page has in any letter case. */
function pageNames(nodes: readonly CommandNode[]): Map<CommandNode | undefined, string> {
  const taken = new Set<string>();
  return new Map(
    nodes.map((node) => {
      const stem = node.names
        .join('-')
        .replace(/[^\p{L}\p{N}_-]/gu, '-')
        .replace(/^-+/, '');
      let name = stem;
      for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem}-${count}`;
      taken.add(name.toLowerCase());
      return [node, name];
    }),
  );
}

function manInfo(root: CommandNode, io: Io): Pick<ManInfo, 'source' | 'date'> {
  // The variable by which packagers make builds reproducible.
  const seconds = toUint(io.env.SOURCE_DATE_EPOCH);
  const { title, version = '' } = pageOf(root);
  return { source: `${title} ${version}`.trim(), date: seconds === undefined ? new Date() : new Date(seconds * 1000) };
}

/** Prints the whole manual, or writes a page for each command that is not hidden. */
export async function runDocs({ options, io }: Context, root: CommandNode): Promise<void> {
  const { format, output } = options as { format: string; output?: string };
  const nodes = await root.walk((node) => node.visibleChildren);
  const names = pageNames(nodes);
  const info = manInfo(root, io);
  if (output === undefined) {
    const [first, ...below] = nodes.map(pageOf) as [HelpPage, ...HelpPage[]];
    const markdown = (): string =>
      [first, ...below].map((page) => markdownPage(page, page === first ? 1 : 2)).join('\n');
    io.stdout.write(format === 'man' ? manPage(first, below, { ...info, name: first.title, seeAlso: [] }) : markdown());
    return;
  }
  for (const node of nodes) {
    const name = names.get(node) as string;
    const seeAlso = [node.parent, ...node.children].flatMap((other) => names.get(other) ?? []);
    const linkTo = (command: string): string => `${names.get(node.byWord.get(command))}.md`;
    if (format === 'man')
      await saveFile(join(output, `${name}.1`), manPage(pageOf(node), [], { ...info, name, seeAlso }), io);
    else await saveFile(join(output, `${name}.md`), markdownPage(pageOf(node), 1, linkTo), io);
  }
}
