import { createColor, strip } from '@org/color';
import { sanitize } from '@org/color/text';
import { type HelpPage, type HelpTopic, helpPage } from './page.js';

const { render } = /* @__PURE__ */ createColor({ level: 0 });

/** A help text without its tags and styles. */
export function plainText(tagged: string): string {
  return sanitize(strip(render(tagged.replaceAll('\t', '  '))), { keepNewlines: true });
}

/** All that help says about a command, as plain text for a document. */
export function plainPage(topic: HelpTopic): HelpPage {
  const { title, version, desc, usage, aliases, sections, examples, help } = helpPage(topic);
  const literal = (text: string): string => sanitize(text);
  return {
    title: literal(title),
    version: version && literal(version),
    desc: plainText(desc),
    usage: usage.map(literal),
    aliases: aliases.map(literal),
    sections: sections.map((section) => ({
      title: literal(section.title),
      rows: section.rows.map((row) => ({
        ...row,
        term: literal(row.term),
        desc: plainText(row.desc),
        notes: row.notes.map(literal),
      })),
    })),
    examples: examples.map(plainText),
    help: plainText(help),
  };
}
