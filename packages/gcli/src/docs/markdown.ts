import type { HelpPage, Row } from '@org/cflag/internal/output';

function longestBackticks(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

function code(text: string): string {
  const ticks = '`'.repeat(longestBackticks(text) + 1);
  return text.includes('`') ? `${ticks} ${text} ${ticks}` : ticks + text + ticks;
}

function codeBlock(lines: readonly string[]): string {
  const text = lines.join('\n');
  const fence = '`'.repeat(Math.max(3, longestBackticks(text) + 1));
  return `${fence}text\n${text}\n${fence}`;
}

/** Text in which Markdown and HTML mean nothing. */
function escapeText(text: string): string {
  return text
    .replace(/[\\`*_[\]<>|&~#$]/g, '\\$&')
    .replace(/^ +/gm, (indent) => '&nbsp;'.repeat(indent.length))
    .replace(/^(\d+)([.)])(?!\S)|^[-+=]/gm, (whole, digits?: string, mark?: string) =>
      digits ? `${digits}\\${mark}` : `\\${whole}`,
    );
}

function prose(text: string): string {
  return escapeText(text.trim()).replace(/(?<=.)\n(?=.)/g, '\\\n');
}

function tableRow({ term, desc, notes }: Row, link: string | undefined): string {
  const name = code(term).replaceAll('|', '\\|');
  const text = [desc, ...notes.map((note) => `(${note})`)].join(' ').trim();
  return `| ${link ? `[${name}](${link})` : name} | ${escapeText(text).replaceAll('\n', '<br>')} |`;
}

/** One command's page, from plain text. `depth` is the level of its heading, and `linkTo` gives the address of a subcommand's page. */
export function markdownPage(page: HelpPage, depth: number, linkTo?: (command: string) => string): string {
  const heading = (level: number, text: string): string =>
    `${'#'.repeat(level)} ${escapeText(text).replaceAll('\n', ' ')}`;
  const blocks = [heading(depth, page.title), prose(page.desc)];
  if (page.version !== undefined) blocks.push(`Version ${escapeText(page.version)}`);
  blocks.push(codeBlock(page.usage));
  if (page.aliases.length > 0) blocks.push(`Aliases: ${page.aliases.map(code).join(', ')}`);
  blocks.push(prose(page.help));
  for (const { title, rows } of page.sections) {
    const lines = rows.map((row) => tableRow(row, row.command === undefined ? undefined : linkTo?.(row.command)));
    blocks.push(heading(depth + 1, title), ['| Name | Description |', '| --- | --- |', ...lines].join('\n'));
  }
  if (page.examples.length > 0) blocks.push(heading(depth + 1, 'Examples'), codeBlock(page.examples));
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
