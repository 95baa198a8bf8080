import type { InputValue } from './input-value.js';
import type { OutputValue } from './output-value.js';
import type { Step } from './vocabulary.js';

type ListMaker = Step<'filter', { makesList: true }>;

/** The steps of a parent, cut where its children are checked: after the filter that makes the list, and a type rule. */
export type Around<Steps extends unknown[], Before extends unknown[] = []> = Steps extends [infer Next, ...infer Rest]
  ? [Extract<Steps[number], ListMaker>] extends [never]
    ? Next extends Step<'type'>
      ? Cut<[...Before, Next], Rest>
      : Cut<Before, Steps>
    : Around<Rest, [...Before, Next]>
  : Cut<Before, []>;

export interface Cut<Before extends unknown[] = unknown[], After extends unknown[] = unknown[]> {
  before: Before;
  after: After;
}

/** Whether `*` under this parent means the values of an object. */
export type HoldsValues<Parts extends Cut> = Parts['before'] extends [...unknown[], Step<'type', infer Type>]
  ? Type extends 'object'
    ? true
    : false
  : Parts['before'] extends []
    ? Step<'type', 'object'> extends Parts['after'][number]
      ? true
      : false
    : false;

/** What is known of each item before its own rules run. */
export type ItemBefore<Parts extends Cut> = OutputValue<Parts['before']> extends (infer Item)[] ? Item : unknown;

/** The output of a parent whose children give `Children`. */
export type ParentOutput<Parts extends Cut, Children> = OutputValue<Parts['after'], Children, 'array'>;

/** The input of a parent whose children take `Children`. */
export type ParentInput<Parts extends Cut, Strict, Children> = Parts['before'] extends
  | []
  | [Step<'type', 'array' | 'object'>]
  ? Children
  : Parts['before'] extends [ListMaker] | [ListMaker, Step<'type', 'array'>]
    ? InputValue<Parts['before'], Strict, Children>
    : InputValue<Parts['before'], Strict>;
