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

function explain({ code, message }: YAMLError, line: string): string {
  if (code === 'RESOURCE_EXHAUSTION') return 'This is nested too deeply.';
  if (code === 'TAB_AS_INDENT') return 'YAML cannot be indented with tabs. Use spaces.';
  if (line.startsWith('```')) return 'This is a Markdown fence, not YAML. Remove it.';
  const mayBeText = /(?:^\s*|: +|- +)[{[*&!%@`|>]|: .*: /.test(line);
  return `This is not valid YAML: ${message}.${mayBeText ? ` ${QUOTE_IT}` : ''}`;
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
  if (error) {
    const line = lineAt(error.pos[0]);
    throw refusalAt(file, line, explain(error, source.split('\n', line).at(-1) as string));
  }
  const roots = documents.filter(hasContent).map((document) => document.contents as Node);
  if (roots.length === 0) throw refusalAt(file, undefined, 'This file is empty but for comments.');
  return { file, roots, lineOf: (node) => lineAt(node.range?.[0] ?? 0) };
}
