import MarkdownIt from 'markdown-it';

/** A fenced code block of a Markdown page. */
export interface Block {
  line: number;
  language: string;
  attributes: Record<string, string>;
  text: string;
  /** Whether the block before it is a fenced one too, with nothing in between. */
  followsBlock: boolean;
}

const ATTRIBUTE = /([^\s=]+)(?:=(?:"((?:[^"\\]|\\.)*)"|(\S*)))?/g;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

function parseAttributes(text: string): Record<string, string> {
  return Object.fromEntries(
    Array.from(text.matchAll(ATTRIBUTE), ([, name, quoted, bare = '']) => [
      name,
      quoted?.replace(/\\(.)/g, (_, escaped: string) => ESCAPES[escaped] ?? escaped) ?? bare,
    ]),
  );
}

/** The fenced blocks of a page, also those inside lists and quotes. */
export function blocksOf(markdown: string): Block[] {
  return new MarkdownIt().parse(markdown, {}).flatMap((token, index, tokens) => {
    if (token.type !== 'fence') return [];
    const [, language = '', rest = ''] = token.info.trim().match(/^(\S*)(.*)/) ?? [];
    return {
      line: (token.map?.[0] ?? 0) + 1,
      language,
      attributes: parseAttributes(rest),
      text: token.content,
      followsBlock: tokens[index - 1]?.type === 'fence',
    };
  });
}
