import { builtInRules } from './built-in.js';
import type { Rule } from './definition.js';

/** A built-in rule, as `listRules()` describes it. */
export interface RuleInfo {
  name: string;
  aliases: string[];
  /** Its arguments, such as `min,max`, or `''` if it takes none. */
  usage: string;
  /** Its English message (the first, if it has several), or `''` if it never fails. */
  message: string;
}

export function describeRule({ name, aliases = [], args, message = '' }: Rule): RuleInfo {
  const first = typeof message === 'string' ? message : (Object.values(message)[0] as string);
  return {
    name,
    aliases: [...aliases],
    usage: args?.usage ?? '',
    message: first.replace(/\{\d+:(?:[^{}|]*\|)*([^{}|]*)\}/g, '$1'),
  };
}

/** Each built-in rule's name, aliases, arguments and message. */
export function listRules(): RuleInfo[] {
  return builtInRules().map(describeRule);
}
