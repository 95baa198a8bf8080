import { defineCommand } from '@org/gcli';
import { checkFile } from '../check/check-file.js';
import type { Verdicts } from '../check/checker.js';
import { jsonReport } from '../check/json-report.js';
import { Outputs } from '../check/outputs.js';
import { Tally } from '../check/tally.js';
import { fileSource, inputFormat, stdinSource } from '../read/source.js';
import { Refusal, toRefusal } from '../refusal.js';
import { buildSchema } from '../rules/definition.js';
import { describeFields } from '../rules/describe.js';
import { LOCALE_NAMES } from '../rules/locales.js';
import { userPath } from '../working-folder.js';
import { findTarget, type Target } from '../write/target.js';
import { holdExitCode } from './exit-code.js';
import { noteAbout } from './notes.js';
import { READING_OPTIONS } from './options.js';
import { print } from './print.js';
import { ReadingProgress } from './reading-progress.js';
import { openRules, requireScene } from './rules-file.js';

const USUAL_TABLE_ROWS = 20;

export default defineCommand({
  name: 'check',
  help: 'Exits with 0 if all records pass, 1 if some fail, and 2 if it could not check.',
  examples: [
    '{$fullCmd} people.csv --rules people.rules.yaml',
    '{$fullCmd} people.csv -r people.rules.yaml --out clean.jsonl --rejects to-mend.csv',
    'gzip -dc log.jsonl.gz | {$fullCmd} - --input jsonl -r log.rules.yaml --format json',
  ],
  args: { files: { required: true, multiple: true, desc: 'CSV, TSV, JSON, JSON Lines or YAML files; - is stdin' } },
  options: {
    rules: { short: 'r', required: true, desc: 'The rules `file`, in YAML or JSON' },
    scene: { desc: 'Check only the fields of the scene with this `name`' },
    ...READING_OPTIONS,
    format: { choices: ['table', 'json'], default: 'table', group: 'Results', desc: 'The `format` of the report' },
    locale: { choices: LOCALE_NAMES, group: 'Results', desc: 'The `language` of the messages' },
    maxErrors: { type: 'uint', group: 'Results', desc: 'Show `n` failures, instead of 20 in a table and all in JSON' },
    out: { short: 'o', group: 'Results', desc: 'Write the records that pass, cleaned, to this `file`' },
    rejects: { group: 'Results', desc: 'Write the records that fail, with the reasons, to this `file`' },
  },
  async run({ args, options, io }) {
    if (args.files.indexOf('-') !== args.files.lastIndexOf('-')) throw new Refusal('stdin (-) can be read only once.');
    const sources = args.files.map((file) =>
      file === '-' ? stdinSource(io.stdin) : fileSource(file, userPath(file, io.env)),
    );
    const inputs = sources.map((source) => ({ source, format: inputFormat(source.file, options.input) }));
    const rules = await openRules(options.rules, io);
    requireScene(rules.definition, options.scene);
    const schema = buildSchema(rules.definition, options);
    const fields = describeFields(rules.definition, options.scene);
    const { decimal, encoding } = options;
    const dropsUnknown = options.out !== undefined && (rules.definition.options?.unknown ?? 'strip') === 'strip';
    const target = (file: string | undefined): Target | undefined =>
      file === undefined ? undefined : findTarget(file, userPath(file, io.env), [...sources, rules.source]);

    const report =
      options.format === 'json'
        ? jsonReport(options.maxErrors ?? Number.POSITIVE_INFINITY)
        : (await import('../check/table-report.js')).tableReport(options.maxErrors ?? USUAL_TABLE_ROWS, options, io);
    const outputs = new Outputs();
    const needs = {
      data: options.out !== undefined,
      reasons: options.rejects === undefined ? report.reasons : Number.POSITIVE_INFINITY,
    };
    const take = (verdicts: Verdicts): void => {
      report.add(verdicts.rejected);
      outputs.add(verdicts);
    };
    const tally = new Tally();
    const progress = new ReadingProgress(sources, io);
    try {
      await outputs.open({ out: target(options.out), rejects: target(options.rejects) }, fields);
      await progress.during(async () => {
        for (const { source, format } of inputs) {
          const { file } = source;
          const note = noteAbout(file, io, progress.log);
          const reading = { file, format, fields, note, decimal, encoding, dropsUnknown };
          await checkFile(progress.bytesOf(source), reading, schema, tally, take, needs);
        }
      });
      await outputs.commit();
      const verdict = tally.counts.invalid === 0 ? 0 : 1;
      holdExitCode(verdict, io);
      for await (const text of report.text(tally)) await print(text, io);
      return verdict;
    } catch (error) {
      // Any other error would exit with 1, which says that records failed.
      throw toRefusal(error, 'Cannot finish the check');
    } finally {
      outputs.close();
      report.close?.();
    }
  },
});
