import { expectTypeOf, test } from 'vitest';
import { table, tree } from './index.js';

test('columns are typed from the rows', () => {
  const rows = [{ name: 'fig', qty: 3 }];
  table(rows, { columns: ['name', { key: 'qty' }, { value: (row) => expectTypeOf(row.qty).toEqualTypeOf<number>() }] });
  table([['fig', 3]], { columns: ['Any header', { key: 1 }] });
  // @ts-expect-error: no such property
  table(rows, { columns: ['nmae'] });
});

test('a tree types its nodes', () => {
  interface Folder {
    name: string;
    folders?: Folder[];
  }
  const root: Folder = { name: 'src' };
  tree(root, { label: (node) => expectTypeOf(node).toEqualTypeOf<Folder>(), children: (node) => node.folders });
});
