import { defineCommand } from '@org/gcli';
import { banner, dump, json, list, table, title, tree } from '@org/gcli/show';
import { print } from '../commands/print.js';

const STOCK = [
  { item: 'Teapot', local: '茶壶', count: 12, price: 24.5 },
  { item: 'Green tea 🍵', local: '緑茶', count: 1400, price: 6.95 },
  { item: 'Mug', local: 'Кружка', count: 85, price: 12.25 },
];

export default defineCommand({
  name: 'show',
  options: {
    style: { choices: ['plain', 'box', 'rounded', 'markdown'], default: 'rounded', desc: "The table's `style`" },
  },
  run({ options: { style }, io }) {
    const samples = {
      table: table(STOCK, { style, io }),
      list: list({ shop: 'Example Teas', open: ['Monday', 'Friday'] }, { io }),
      tree: tree({ drinks: { tea: ['green', 'black'], coffee: ['filter'] }, cups: ['mug'] }, { io }),
      json: json(STOCK[0], { io }),
      dump: dump(
        new Map<string, unknown>([
          ['since', new Date(0)],
          ['sold', 10n ** 20n],
        ]),
        { io },
      ),
    };
    const parts = Object.entries(samples).map(([name, text]) => `${title(name, { io })}\n${text}`);
    return print(`${[banner('@org/gcli/show', { theme: 'info', io }), ...parts].join('\n\n')}\n`, io);
  },
});
