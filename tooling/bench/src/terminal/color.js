import assert from 'node:assert/strict';
import { color } from '@org/color';
import ansis from 'ansis';
import picocolors from 'picocolors';
import { nsEach } from './timer.js';

const words = Array.from({ length: 64 }, (_, index) => `hello world ${index}`);

/** @type {(name: string, library: { red(text: string): string }, stacked?: string) => () => Promise<number>} */
function timer(name, library, stacked = 'c.red.bold.underline(s)') {
  assert.equal(library.red('x'), '\x1b[31mx\x1b[39m');
  // A function of its own for each library, so that they share no type feedback.
  const source = `/* ${name} */ return (count) => {
    let sum = 0;
    for (let i = 0; i < count; i++) {
      const s = words[i & 63];
      sum += c.red(s).charCodeAt(7) + ${stacked}.charCodeAt(7) + c.red('a ' + c.green(s) + ' b').charCodeAt(7);
    }
    return sum;
  }`;
  const loop = new Function('c', 'words', source)(library, words);
  return () => nsEach(5e4, loop);
}

export const unit = 'ns for a simple, a stacked and a nested call';
export const timers = {
  picocolors: timer('picocolors', picocolors, 'c.red(c.bold(c.underline(s)))'),
  ansis: timer('ansis', ansis),
  product: timer('product', color),
};
