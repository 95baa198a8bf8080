import { DefinitionError } from '@org/validate';
import { isMap, isScalar, type Node } from 'yaml';
import type { Note } from '../read/record.js';
import type { Source } from '../read/source.js';
import { decodeFilled } from '../read/text/decode.js';
import { parseYaml } from '../read/yaml/documents.js';
import { valueReader } from '../read/yaml/values.js';
import { refusalAt } from '../refusal.js';
import { buildSchema, type Definition } from './definition.js';
import { type Complain, hasSections, toDefinition } from './shape.js';

/** The key at the end of a path, or the last one on the way that the file has. */
function keyAt(node: Node, [first, ...rest]: string[]): Node | undefined {
  const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.value === first) : undefined;
  return pair && (keyAt(pair.value as Node, rest) ?? (pair.key as Node));
}

/** Where in the file the mistake stands that the schema reports. */
function pathOf({ field, option, message }: DefinitionError, definition: Definition, isSectioned: boolean): string[] {
  if (option === undefined) return [...(isSectioned ? ['rules'] : []), field ?? ''];
  if (!Object.hasOwn(definition, option)) return ['options', option];
  const keys = Object.keys(definition[option as keyof Definition] ?? {});
  return [option, keys.find((key) => key === field || message.includes(`"${key}"`)) ?? ''];
}

/** Reads a rules file in YAML or JSON. Any mistake in it is refused with its line. */
export async function loadRules(source: Source, note: Note): Promise<Definition> {
  const { file } = source;
  const text = decodeFilled(source.open(), { file, note });
  const yaml = await parseYaml(text, file).finally(() => text.return());
  const [root, second] = yaml.roots as [Node, ...Node[]];
  if (second) throw refusalAt(file, yaml.lineOf(second), 'A rules file holds one document. Remove the "---" above.');
  const complain: Complain = (path, message) => {
    throw refusalAt(file, yaml.lineOf(keyAt(root, path) ?? root), message);
  };
  const content = valueReader(yaml)(root);
  const definition = toDefinition(content, complain);
  try {
    buildSchema(definition);
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    complain(pathOf(error, definition, hasSections(content)), error.message);
  }
  return definition;
}
