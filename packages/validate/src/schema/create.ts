import { BoundedCache } from '@org/goutil/internal';
import { Program, programOf } from '../engine/program.js';
import type { CallOptions, Outcome } from '../engine/run.js';
import { ruleCall } from '../plan/tokens.js';
import { globalVocabulary } from '../plan/vocabulary.js';
import { mistake } from '../rules/arguments.js';
import type { Rule } from '../rules/definition.js';
import { anyOfRule, lazyRule } from '../rules/nested.js';
import { configured } from './config.js';
import { define } from './define.js';
import type { SchemaOptions } from './options.js';
import { SchemaFront } from './schema.js';

const VALUE_RULES_REMEMBERED = 250;

export function createSchema(rules: unknown, options?: SchemaOptions): SchemaFront {
  return new SchemaFront(new Program(define(rules, options)));
}

function delegating(rule: Rule): SchemaFront {
  return new SchemaFront(new Program({ ...define(ruleCall(rule)), delegates: true }));
}

export function createAnyOf(...schemas: unknown[]): SchemaFront {
  if (schemas.length === 0) mistake('anyOf() needs at least one schema.');
  return delegating(
    anyOfRule(schemas.map((each) => programOf(each) ?? mistake('anyOf() takes schemas. Wrap rules in schema().'))),
  );
}

export function createLazy(get: () => unknown): SchemaFront {
  if (typeof get !== 'function') mistake('lazy() takes a function that returns a schema.');
  let program: Program | undefined;
  return delegating(
    lazyRule(() => {
      program ??= programOf(get()) ?? mistake('The function of lazy() must return a schema.');
      return program;
    }),
  );
}

let remembered: { programs: BoundedCache<Program>; vocabulary: unknown; config: unknown } | undefined;

function programFor(rules: unknown): Program {
  return new Program(define(rules));
}

export function validateValue(value: unknown, rules: unknown, options?: CallOptions): Outcome {
  if (typeof rules !== 'string') return programFor(rules).validate(value, options);
  const vocabulary = globalVocabulary();
  const config = configured();
  if (remembered?.vocabulary !== vocabulary || remembered.config !== config) {
    remembered = { programs: new BoundedCache(VALUE_RULES_REMEMBERED), vocabulary, config };
  }
  return remembered.programs.get(rules, programFor).validate(value, options);
}
