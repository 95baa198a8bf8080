import type { HelpPage, Row } from '@org/cflag/internal/output';

const SPECIAL: Record<string, string> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '~': '\\(ti',
  '^': '\\(ha',
};

/** Text in which roff finds no request and no escape, and changes no quote or dash. */
function escapeText(text: string): string {
  const code = (char: string): string => (char.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
  return text
    .replace(/[\\'"`~^-]|[^\n -~]/gu, (char) => SPECIAL[char] ?? `\\[u${code(char)}]`)
    .replace(/^\./gm, '\\&.')
    .replace(/ +$/gm, '');
}

function oneLine(text: string): string {
  return escapeText(text.replaceAll('\n', ' '));
}

/** Filled text that keeps its line breaks and its paragraphs. */
function prose(text: string): string[] {
  const escaped = escapeText(text.trim()).replace(/\n+(?! )/g, (breaks) => (breaks.length > 1 ? '\n.sp\n' : '\n.br\n'));
  // Long source lines are bad style in roff. A line that starts with a letter cannot be taken for a request.
  return escaped === ''
    ? []
    : [escaped.replace(/^(?=.{79}).*/gm, (line) => line.replace(/(?=.{79})(.{0,77}\S) (?=\w)/g, '$1\n'))];
}

function verbatim(lines: readonly string[]): string[] {
  return ['.nf', escapeText(lines.join('\n')), '.fi'];
}

function entry({ term, desc, notes }: Row): string[] {
  return ['.TP', `\\fB${oneLine(term)}\\fR`, ...prose([desc, ...notes.map((note) => `(${note})`)].join(' '))];
}

/** The parts of a page, each as a title and its lines. */
function partsOf(page: HelpPage): [string, string[]][] {
  const aliases = page.aliases.length > 0 ? `Aliases: ${page.aliases.join(', ')}` : '';
  const parts: [string, string[]][] = [
    ['Synopsis', verbatim(page.usage)],
    ['Description', prose([page.desc, page.help, aliases].filter(Boolean).join('\n\n'))],
    ...page.sections.map(({ title, rows }): [string, string[]] => [title, rows.flatMap(entry)]),
    ['Examples', page.examples.length > 0 ? verbatim(page.examples) : []],
  ];
  return parts.filter(([, lines]) => lines.length > 0);
}

/** What a man page says about itself and its neighbours. */
export interface ManInfo {
  name: string;
  /** The program and its version. */
  source: string;
  date: Date;
  seeAlso: readonly string[];
}

/** The man page of one command, in plain text. The pages of `below` follow as sections of their own. */
export function manPage(page: HelpPage, below: readonly HelpPage[], { name, source, date, seeAlso }: ManInfo): string {
  const heading = (macro: string, title: string): string => `.${macro} "${oneLine(title)}"`;
  const lines = [
    `.TH "${oneLine(name.toUpperCase())}" 1 "${date.toISOString().slice(0, 10)}" "${oneLine(source)}" "User Commands"`,
    '.SH NAME',
    `${oneLine(name)} \\- ${oneLine(page.desc.split('\n', 1)[0] || page.title)}`,
    ...partsOf(page).flatMap(([title, body]) => [heading('SH', title.toUpperCase()), ...body]),
    ...below.flatMap((child) => [
      heading('SH', child.title.toUpperCase()),
      ...partsOf(child).flatMap(([title, body]) => [heading('SS', title), ...body]),
    ]),
  ];
  if (seeAlso.length > 0)
    lines.push('.SH "SEE ALSO"', seeAlso.map((other) => `\\fB${oneLine(other)}\\fR(1)`).join(',\n'));
  return `${lines.join('\n')}\n`;
}
