import { Document, Pair, Scalar, YAMLMap } from 'yaml';
import { type Guess, rulesOf } from './guesses.js';

/** The text of a rules file. In YAML, each doubt stands as a comment above its field. */
export function rulesText(guesses: readonly Guess[], format: 'yaml' | 'json'): string {
  if (format === 'json') return `${JSON.stringify({ rules: rulesOf(guesses) }, null, 2)}\n`;
  const fields = new YAMLMap();
  fields.items = guesses.map(({ field, rules, doubt }) => {
    const key = new Scalar(field);
    if (doubt) key.commentBefore = ` ${doubt}`;
    return new Pair(key, new Scalar(rules));
  });
  const document = new Document({ rules: fields });
  document.commentBefore = ' Inferred by "orgkit init". "orgkit rules" lists what else a field can be asked.';
  return document.toString({ lineWidth: 0 });
}
