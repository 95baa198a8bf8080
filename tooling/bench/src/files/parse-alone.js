// Parses a file into records in the usual way for its format, checks nothing, and prints how many there are.
import { createReadStream, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { finished } from 'node:stream/promises';

const [path = ''] = process.argv.slice(2);
let total = 0;

if (path.endsWith('.csv')) {
  const { parse } = await import('csv-parse');
  await finished(
    createReadStream(path)
      .pipe(parse({ columns: true }))
      .on('data', () => total++),
  );
} else if (path.endsWith('.jsonl')) {
  for await (const line of createInterface({ input: createReadStream(path) })) if (JSON.parse(line)) total++;
} else total = JSON.parse(readFileSync(path, 'utf8')).length;

console.log(JSON.stringify({ total }));
