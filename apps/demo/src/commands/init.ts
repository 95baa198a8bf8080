import { parse } from 'node:path';
import { createColor } from '@org/color';
import { defineCommand } from '@org/gcli';
import { formatOf } from '../formats.js';
import { adjustGuesses } from '../infer/adjust.js';
import { guessRules, tryGuesses } from '../infer/data-file.js';
import type { Guess } from '../infer/guesses.js';
import { rulesText } from '../infer/rules-text.js';
import { fileSource, inputFormat } from '../read/source.js';
import { Refusal } from '../refusal.js';
import { counted } from '../wording.js';
import { userPath } from '../working-folder.js';
import { AtomicFile } from '../write/atomic-file.js';
import { findTarget } from '../write/target.js';
import { noteAbout } from './notes.js';
import { READING_OPTIONS } from './options.js';
import { ReadingProgress } from './reading-progress.js';

/** A word as a shell needs it. */
function shellWord(word: string): string {
  return /^[\w./:,@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

export default defineCommand({
  name: 'init',
  examples: ['{$fullCmd} people.csv', '{$fullCmd} orders.json --yes --out orders.rules.json'],
  args: { file: { required: true, desc: 'A CSV, TSV, JSON, JSON Lines or YAML file' } },
  options: {
    out: { short: 'o', desc: 'The rules `file` to write, instead of NAME.rules.yaml beside the data' },
    yes: { short: 'y', type: 'bool', desc: 'Take the inferred rules without asking' },
    force: { type: 'bool', desc: 'Replace a rules file that exists' },
    ...READING_OPTIONS,
  },
  async run({ args: { file }, options, io }) {
    const source = file === '-' ? undefined : fileSource(file, userPath(file, io.env));
    if (!source?.stats?.isFile()) throw new Refusal('init reads its data twice, so it needs a file and not a pipe.');
    const { decimal, encoding, input } = options;
    const format = inputFormat(file, input);
    const out = options.out ?? `${file.slice(0, file.length - parse(file).ext.length)}.rules.yaml`;
    const target = findTarget(out, userPath(out, io.env), [source]);
    if (target.stats && !options.force) throw new Refusal(`${out} exists. Add --force to replace it, or choose --out.`);

    const progress = new ReadingProgress([source], io);
    const reading = { file, format, decimal, encoding, note: noteAbout(file, io, progress.log) };
    let guesses = await progress.during(() => guessRules(progress.bytesOf(source), reading));
    const firstFailure = (tried: readonly Guess[]): Promise<string | undefined> =>
      tryGuesses(tried, source.open(), reading);
    const failure = await firstFailure(guesses);
    if (failure) throw new Refusal(failure);
    if (!options.yes && io.interactive !== false) guesses = await adjustGuesses(guesses, firstFailure, io);
    for (const { field, doubt } of guesses) if (doubt) noteAbout(out, io)(`${field}: ${doubt}`);

    const output = new AtomicFile(target);
    output.write(rulesText(guesses, formatOf(out) === 'json' ? 'json' : 'yaml'));
    await AtomicFile.commit([output]);
    const flags = Object.entries({ input, decimal, encoding }).flatMap(([key, value]) =>
      value ? [`--${key}`, value] : [],
    );
    const { println } = createColor({ io });
    println`<suc>✓</> Wrote the rules for ${counted(guesses.length, 'field')} to ${out}. To use them:`;
    println`  <info>orgkit check ${[file, '--rules', out, ...flags].map(shellWord).join(' ')}</>`;
  },
});
