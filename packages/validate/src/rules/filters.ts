import type { CustomFilter, FilterDefinition } from '@org/filter/internal';
import { userFilter } from '../engine/user-code.js';
import { generalMessages } from '../messages/general.js';
import { isListType } from '../values/types.js';
import { mistake } from './arguments.js';
import { findRule } from './built-in.js';
import { checkCustom, isAsyncFunction, textArguments } from './custom.js';
import type { Rule } from './definition.js';

/** A filter of @org/filter as a rule. When it fails, it says what the rule for the value that it expects would say. */
export function filterRule({
  name,
  aliases,
  syntax = 'list',
  expects,
  output,
  makesList,
  build,
}: FilterDefinition): Rule {
  const message = (generalMessages as Record<string, string>)[expects] ?? findRule(expects)?.message;
  return {
    name,
    aliases,
    args: { ...textArguments, syntax },
    role: 'filter',
    type: output === 'same' ? 'array' : output,
    trait: makesList ? 'makesList' : output === 'same' ? 'keepsItems' : undefined,
    message,
    messageKey: expects,
    build: (args, { type }) => ({
      convert: build(args as string[]),
      type: output === 'same' && isListType(type) ? type : undefined,
      ...(typeof message === 'object' && {
        variant: () => (expects === 'date' && args.length > 0 ? 'format' : 'plain'),
      }),
    }),
  };
}

export function customFilterRule(name: string, filter: CustomFilter): Rule {
  checkCustom(name, filter);
  if (isAsyncFunction(filter)) mistake(`The filter "${name}" must not be async.`);
  return {
    name,
    args: textArguments,
    role: 'filter',
    type: 'unknown',
    message: generalMessages.custom,
    messageKey: 'custom',
    build: () => ({ task: userFilter(filter), needs: 'userFilter' }),
  };
}
