import { slotOf } from '../ansi/pen.js';

/** 0 for no colour, 1 for 16 colours, 2 for 256, 3 for RGB. */
export type ColorLevel = 0 | 1 | 2 | 3;

/** The parameters that turn on one colour or style, such as `[1]` or `[38, 5, 208]`. */
export type Setting = readonly [number, ...number[]];

/** How text looks, whatever the level. It has one setting a slot, so deep nesting cannot make it grow. */
export type Look = readonly Setting[];

/** `inner` laid over `outer`. */
export function overlay(outer: Look, inner: Look): Look {
  const all = [...outer, ...inner];
  return all.filter(([first], index) => all.findLastIndex(([other]) => slotOf(other) === slotOf(first)) === index);
}
