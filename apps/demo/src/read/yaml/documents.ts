import { type Document, LineCounter, type Node, parseAllDocuments, type YAMLError } from 'yaml';
import { refusalAt } from '../../refusal.js';
import { LIMIT_IN_WORDS, LONGEST_YAML } from '../limits.js';
import type { Text } from '../text/decode.js';
import { LINE_END } from '../text/lines.js';
import { takeAtLeast } from '../text/peek.js';

/** A YAML file whose syntax is right. */
export interface YamlFile {
  file: string;
  /** The content of each document that has any. */
  roots: Node[];
  lineOf(node: Node): number;
}

const QUOTE_IT = 'If this is meant as text, put it in single quotes.';

/** Slips that the parser reports in its own terms, and often on a line beside them. */
const SLIPS: [sign: RegExp, message: string][] = [
  [/^ *\t/, 'YAML cannot be indented with tabs. Use spaces.'],
  [
    /[:-]\u00a0|^ *\u00a0/,
    'This line has a no-break space, as copied text often does. Type an ordinary space instead.',
  ],
  [/^```/, 'This is a Markdown fence, not YAML. Remove it.'],
  [/^\s*\/[/*]/, 'A comment cannot start with a slash here. Remove it.'],
];

function explain({ code, message }: YAMLError, line: number, source: string): [line: number, message: string] {
  if (code === 'RESOURCE_EXHAUSTION') return [line, 'This is nested too deeply.'];
  const lines = source.split('\n', line + 1);
  // Tabs are fine in JSON.
  const slips = /^\s*[{[]/.test(source) ? SLIPS.slice(1) : SLIPS;
  for (const near of [line, line + 1, line - 1]) {
    const slip = slips.find(([sign]) => sign.test(lines[near - 1] ?? ''));
    if (slip) return [near, slip[1]];
  }
  const mayBeText = /(?:^\s*|: +|- +)[{[*&!%@`|>]|: .*: /.test(lines[line - 1]?.slice(0, 1000) ?? '');
  return [line, `This is not valid YAML: ${message}.${mayBeText ? ` ${QUOTE_IT}` : ''}`];
}

function hasContent({ contents }: Document.Parsed): boolean {
  return contents !== null && contents.range[1] > contents.range[0];
}

/** Parses a whole file, if it is within the limit. JSON is YAML too. */
export async function parseYaml(text: Text, file: string): Promise<YamlFile> {
  const whole = (await takeAtLeast(text, LONGEST_YAML + 1)).join('');
  if (whole.length > LONGEST_YAML) {
    const message = `This is longer than the limit of ${LIMIT_IN_WORDS} for YAML. Use JSON Lines or CSV for more.`;
    throw refusalAt(file, undefined, message);
  }
  const source = whole.replace(LINE_END, '\n');
  const lineCounter = new LineCounter();
  // The parser's own search for repeated keys takes quadratic time, so `toValue` looks for them.
  const options = { lineCounter, prettyErrors: false, uniqueKeys: false, stringKeys: true, resolveKnownTags: false };
  const documents = parseAllDocuments(source, { ...options, schema: 'core' });
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const [error] = documents.flatMap((document) => document.errors);
  if (error) throw refusalAt(file, ...explain(error, lineAt(error.pos[0]), source));
  const roots = documents.filter(hasContent).map((document) => document.contents as Node);
  if (roots.length === 0) throw refusalAt(file, undefined, 'This file is empty but for comments.');
  return { file, roots, lineOf: (node) => lineAt(node.range?.[0] ?? 0) };
}
