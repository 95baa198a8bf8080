import { type Code, js } from '../codegen/code.js';
import type { Keywords } from '../json-schema/keywords.js';
import { lengthFits } from '../values/length.js';
import type { Amount } from '../values/numbers.js';

/** The variant of a message whose rule takes `[min[,max]]`. */
export function boundsVariant(args: readonly unknown[]): () => string {
  return () => ['plain', 'min', 'between'][args.length] as string;
}

export function inlineRange(value: Code, min: Amount, max: Amount): Code {
  const upper = max === Number.POSITIVE_INFINITY ? js`true` : js`${value} <= ${max}`;
  return min === Number.NEGATIVE_INFINITY ? upper : js`${value} >= ${min} && ${upper}`;
}

export function inlineLength(text: Code, min: number, max: number): Code {
  if (min <= 0 && max === Number.POSITIVE_INFINITY) return js`true`;
  const surely = inlineRange(js`${text}.length`, min > 0 ? 2 * min : Number.NEGATIVE_INFINITY, max);
  return js`(${surely} || ${lengthFits}(${text}, ${min}, ${max}))`;
}

export function rangeKeywords(min: Amount, max: Amount): Keywords {
  return { ...(Number.isFinite(min) && { minimum: min }), ...(Number.isFinite(max) && { maximum: max }) };
}

const LENGTH_KEYWORD = { string: 'Length', array: 'Items', object: 'Properties' };

export function lengthKeywords(of: keyof typeof LENGTH_KEYWORD, min: number, max: number): Keywords {
  return {
    ...(min > 0 && { [`min${LENGTH_KEYWORD[of]}`]: Math.ceil(min) }),
    ...(max >= 0 && Number.isFinite(max) && { [`max${LENGTH_KEYWORD[of]}`]: Math.floor(max) }),
  };
}
