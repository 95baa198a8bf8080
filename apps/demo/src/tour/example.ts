import { defineCommand } from '@org/gcli';
import { table } from '@org/gcli/show';
import { print } from '../commands/print.js';
import { plainText } from '../write/cell.js';

export default defineCommand({
  name: 'example',
  help: 'It prints what the command line was parsed into. Try a mistake too, such as <info>--age 200</> or <info>--nmae</>.',
  examples: ['{$fullCmd} --name Ada -a 36 -t red -t blue --wait 1m30s -vv one two'],
  options: {
    name: { short: 'n', default: 'world', env: 'DEMO_NAME', desc: 'Text, also from the environment' },
    age: { short: 'a', rules: 'int|between:1,120', desc: 'Checked and converted by a rule string' },
    plan: { choices: ['free', 'pro'], default: 'free', desc: 'One of some choices' },
    tag: { short: 't', multiple: true, desc: 'May be repeated' },
    wait: { type: 'duration', desc: 'A duration, which becomes milliseconds' },
    verbose: { short: 'v', type: 'count', desc: 'Counts how often it is given' },
  },
  args: { words: { multiple: true, desc: 'Any words' } },
  run({ options, args, sources, io }) {
    const rows = [
      ...Object.entries(options).map(([key, value]) => [`--${key}`, value, sources[key as keyof typeof options]]),
      ['words', args.words, 'arguments'],
    ].map(([name, value, source]) => [name, plainText(value), Array.isArray(value) ? 'list' : typeof value, source]);
    return print(`${table(rows, { columns: ['Name', 'Value', 'Type', 'From'], style: 'rounded', io })}\n`, io);
  },
});
