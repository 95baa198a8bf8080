import { expect, test } from 'vitest';
import { editLine } from './line-editor.js';

test.each([
  ['a👨‍👩‍👧|b', 'left', 'a|👨‍👩‍👧b'],
  ['a|e\u0301b', 'right', 'ae\u0301|b'],
  ['a🇩🇪|', 'backspace', 'a|'],
  ['|👍🏽b', 'delete', '|b'],
  ['|a', 'backspace', '|a'],
  ['a|', 'ctrl-d', 'a|'],
  ['a|b', 'home', '|ab'],
  ['a|b', 'ctrl-e', 'ab|'],
  ['one two |x', 'ctrl-left', 'one |two x'],
  ['x| one two', 'alt-f', 'x one| two'],
  ['one two |x', 'ctrl-w', 'one |x'],
  ['x| one two', 'alt-d', 'x| two'],
  ['a|b', 'ctrl-u', '|b'],
  ['a|b', 'ctrl-k', 'a|'],
  ['a|b', 'page-up', 'a|b'],
])('%s after %s is %s', (line, name, expected) => {
  const [before, after] = line.split('|');
  const edited = editLine({ before, after }, { name });
  expect(`${edited.before}|${edited.after}`).toBe(expected);
});
