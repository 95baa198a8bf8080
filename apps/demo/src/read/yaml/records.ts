import { isSeq, type Node } from 'yaml';
import type { Batches, Reading } from '../record.js';
import type { Text } from '../text/decode.js';
import { parseYaml } from './documents.js';
import { valueReader } from './values.js';

/** The records of a YAML file: in each of its documents, the items of a list, or one map. */
export async function* readYaml(text: Text, { file }: Reading): Batches {
  const yaml = await parseYaml(text, file);
  const toValue = valueReader(yaml);
  const nodes = yaml.roots.flatMap((root) => (isSeq(root) ? (root.items as Node[]) : root));
  yield nodes.map((node) => ({ line: yaml.lineOf(node), value: toValue(node) }));
}
