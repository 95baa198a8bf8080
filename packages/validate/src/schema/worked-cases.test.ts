import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { onBothEngines, outcomeOf } from '../../test/engines.js';
import { DefinitionError } from '../index.js';

/** The cases write a bigint as "<bigint 5>" and a date as "<Date 2025-…>". */
function revive(_, value) {
  const [, type, text] = /^<(bigint|Date) (.+)>$/.exec(typeof value === 'string' ? value : '') ?? [];
  return type === 'bigint' ? BigInt(text) : type === 'Date' ? new Date(text) : value;
}

const lines = readFileSync(new URL('../../test/worked-cases.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n');

onBothEngines('worked cases', ({ schema }) => {
  function checkRule({ rule, valid, invalid }) {
    const s = schema({ x: ['required', rule] });
    expect([...valid, ...invalid].filter((x) => 'data' in outcomeOf(s, { x }))).toEqual(valid);
  }

  function checkMistake({ rules, options, throws }) {
    expect(() => schema(rules, options)).toThrow(DefinitionError);
    expect(() => schema(rules, options)).toThrow(throws);
  }

  function checkSchema({ rules, options, scene, input, form, data, errors, messages, passed }) {
    const s = scene ? schema(rules, options).scene(scene) : schema(rules, options);
    const given = form === undefined ? input : new URLSearchParams(form);
    expect(outcomeOf(s, given)).toEqual(errors ? { errors } : { data });
    if (messages) expect(s.validate(given).errors.issues.map((issue) => issue.message)).toEqual(messages);
    if (passed) expect(s.validate(given).passed).toEqual(passed);
  }

  test.each(lines)('%s', (line) => {
    const example = JSON.parse(line, revive);
    (example.rule ? checkRule : example.throws ? checkMistake : checkSchema)(example);
  });
});
