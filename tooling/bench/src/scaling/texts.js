import { holdGoal, short } from '../measure/report.js';
import { LINEAR, timeGrowth } from './growth.js';

/** @typedef {[start: string, repeated: string, end: string]} Shape */

const LENGTHS = [2_000, 20_000, 200_000];

/** @type {Shape[]} Long runs that almost match something, and go wrong at the very end: what makes a regex backtrack. */
export const ADVERSARIAL = [
  ['', 'a', ''],
  ['', 'a', '!'],
  ['', 'A', '!'],
  ['', 'aB', '\n!'],
  ['', '1', ''],
  ['', '1', 'x'],
  ['0.', '0', '1x'],
  ['1e', '1', ''],
  ['a', ' ', 'b'],
  ['', ' ', '!'],
  ['', 'a ', '!'],
  ['', 'a-', '!'],
  ['a', '_', '!'],
  ['', 'a.', '!'],
  ['', '1.', 'x'],
  ['', '1,', 'x'],
  ['', 'a:', '!'],
  ['', 'a/', '\0'],
  ['C:', '\\a', '?'],
  ['', '@', ''],
  ['a@', 'a.', '!'],
  ['"', '\\a', '@'],
  ['http://', 'a.', ' '],
  ['http://a.co/', '%', ' '],
  ['', '%41', '%'],
  ['data:', 'a;', '!'],
  ['data:text/plain', ';a=b', ''],
  ['', 'QUJD', '=!'],
  ['1.0.0-', 'a.', '!'],
  ['1.0.0-', '1', '!'],
  ['rgb(', ' ', 'x'],
  ['hsl(', '1', 'x'],
  ['hsl(1,', ' ', 'x'],
  ['2020-01-01T00:00:00.', '1', 'x'],
  ['', '[', ''],
  ['', '<', ''],
  ['<?xml ', '<!--', ''],
  ['e', '\u0301', '!'],
  ['e', '\u0301\u0323', ''],
  ['', '😀', '\ud800'],
  ['', '漢', '!'],
];

/**
 * Times each subject on each shape of text. Prints every miss, and the worst growth of all.
 * @param {string} label
 * @param {[name: string, work: (text: string) => unknown][]} subjects
 * @param {Shape[]} shapes
 */
export async function holdLinearOnText(label, subjects, shapes) {
  const results = [];
  for (const [name, work] of subjects) {
    for (const [start, repeated, end] of shapes) {
      const { growth, ms } = await timeGrowth((length) => {
        // Through JSON, so that the text is flat and V8 does not join its parts on the clock.
        const text = JSON.parse(JSON.stringify(start + repeated.repeat(length / repeated.length) + end));
        return () => work(text);
      }, LENGTHS);
      const what = `${name} on ${JSON.stringify(`${start}${repeated}${repeated}…${end}`)}`;
      if (growth > LINEAR.atMost) holdGoal(`${what}, growth in time`, growth, LINEAR);
      results.push({ what, growth, ms });
    }
  }
  const [slowest] = results.toSorted((a, b) => b.ms - a.ms);
  console.log(
    `     ${subjects.length} ${label} on ${shapes.length} texts. Slowest: ${slowest?.what}, ${short(slowest?.ms)} ms`,
  );
  holdGoal(
    `${label}, worst growth in time for ten times the text`,
    Math.max(...results.map(({ growth }) => growth)),
    LINEAR,
  );
}
