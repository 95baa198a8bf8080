import { type Colorizer, createColor, strip } from '@org/color';
import { pad, sanitize, width, wrap } from '@org/color/text';
import { type Io, toUint } from '@org/goutil/internal/terminal';
import { type HelpTopic, helpPage, type Section } from './page.js';
import type { Row } from './rows.js';

const INDENT = 2;
const GAP = 2;
const NARROWEST_TEXT = 24;

/** Wraps text into the space right of an indent. */
function indented(text: string, indent: number, columns: number): string {
  return wrap(text, Math.max(1, columns - indent)).replace(/^(?=.)/gm, ' '.repeat(indent));
}

/** A flag with no one-letter form lines up with the long forms of the others. */
function termsOf({ rows }: Section): string[] {
  const hasShorts = rows.some(({ term }) => /^-[^-]/.test(term));
  return rows.map(({ term }) => (hasShorts && term.startsWith('--') ? '    ' : '') + sanitize(term));
}

class Layout {
  readonly #colors: Colorizer;
  readonly #columns: number;
  /** Where the texts of rows begin, the same in all sections. */
  readonly #textAt: number;

  constructor(colors: Colorizer, columns: number, sections: readonly Section[]) {
    this.#colors = colors;
    this.#columns = columns;
    const furthest = Math.min(columns - NARROWEST_TEXT, columns / 2);
    const ends = sections.flatMap(termsOf).map((term) => INDENT + width(term) + GAP);
    this.#textAt = ends.reduce((at, end) => (end <= furthest ? Math.max(at, end) : at), 4 * INDENT);
  }

  /** An author's text with its tags as styles. Any other escape code is spelled out, or dropped with the colour. */
  styled(tagged: string): string {
    const text = sanitize(this.#colors.render(tagged.replaceAll('\t', '  ')), { keepStyles: true, keepNewlines: true });
    return this.#colors.level === 0 ? strip(text) : text;
  }

  heading(title: string): string {
    return wrap(this.#colors.color.bold.yellow(`${sanitize(title)}:`), this.#columns);
  }

  section(section: Section): string {
    const terms = termsOf(section);
    const rows = section.rows.map((row, at) => this.#row(terms[at] as string, row));
    return [this.heading(section.title), ...rows].join('\n');
  }

  #row(term: string, { desc, notes }: Row): string {
    const { color } = this.#colors;
    const marks = notes.map((note) => (note === 'required' ? color.red : color.dim)(`(${sanitize(note)})`));
    const text = [this.styled(desc), ...marks].filter(Boolean).join(' ');
    const head = indented(color.green(term), INDENT, this.#columns);
    if (text === '') return head;
    const body = indented(text, this.#textAt, this.#columns);
    const fitsBeside = INDENT + width(term) + GAP <= this.#textAt;
    return fitsBeside ? pad(head, this.#textAt) + body.replace(/^ +/, '') : `${head}\n${body}`;
  }
}

/** A command's help, coloured and wrapped for the host's stdout. */
export function formatHelp(topic: HelpTopic, io: Io): string {
  const page = helpPage(topic);
  const colors = createColor({ io });
  const knownColumns = io.stdout.columns || toUint(io.env.COLUMNS);
  const columns = knownColumns || 80;
  const layout = new Layout(colors, columns, page.sections);
  const block = (title: string, lines: readonly string[], limit = columns): string =>
    lines.length === 0 ? '' : `${layout.heading(title)}\n${indented(lines.join('\n'), INDENT, limit)}`;
  const version =
    page.version === undefined ? '' : `${colors.color.bold(sanitize(page.title))} ${sanitize(page.version)}`;
  const pointer = topic.app?.commands.length ? `Run "${page.title} <command> --help" for a command's help.` : '';
  const blocks = [
    wrap([version, layout.styled(page.desc)].filter(Boolean).join('\n'), columns),
    block(
      'Usage',
      page.usage.map((line) => sanitize(line)),
    ),
    block('Aliases', page.aliases.length > 0 ? [sanitize(page.aliases.join(', '))] : []),
    ...page.sections.map((section) => layout.section(section)),
    // Where no width is known, an example stays on one line, so that it can be copied.
    block(
      'Examples',
      page.examples.map((example) => layout.styled(example)),
      knownColumns || Number.MAX_SAFE_INTEGER,
    ),
    wrap(layout.styled(page.help), columns),
    wrap(sanitize(pointer), columns),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
