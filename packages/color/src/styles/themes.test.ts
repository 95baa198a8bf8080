import { fakePipes } from '@org/testing';
import { expect, test } from 'vitest';
import { createColor } from '../index.js';

const { color, themes, render } = createColor({ level: 1 });

test.each([
  ['info', color.green],
  ['note', color.bold.lightCyan],
  ['notice', color.bold.cyan],
  ['warn', color.bold.yellow],
  ['warning', color.bold.yellow],
  ['error', color.white.bgRed],
  ['err', color.white.bgRed],
  ['danger', color.bold.red],
  ['success', color.bold.green],
  ['suc', color.bold.green],
  ['comment', color.yellow],
  ['primary', color.blue],
  ['secondary', color.gray],
  ['question', color.magenta],
  ['debug', color.cyan],
  ['light', color.white.bgBlack],
])('the theme and the tag %s agree', (name, style) => {
  expect([themes[name]('x'), render(`<${name}>x</>`)]).toEqual([style('x'), style('x')]);
});

test('tips, prompt and block', () => {
  const { io, written } = fakePipes();
  const { info } = createColor({ io, level: 1, stream: 'stderr' }).themes;
  info.tips('<b>a');
  info.prompt('b', 2);
  info.block('c\nd');
  info.println('e');
  const lines = ['INFO: b 2', 'INFO:', ' c', ' d', 'e'].map(color.green);
  expect(written).toEqual({ stdout: '', stderr: `${color.green('INFO: ')}<b>a\n${lines.join('\n')}\n` });
});

test('a pipe gets no escape codes, even from a styled message', () => {
  const { io, written } = fakePipes();
  const { err, suc } = createColor({ io }).themes;
  err.tips(color.red('a\x1b[2J'));
  suc.prompt('b');
  expect(written.stdout).toBe('ERROR: a\\x1b[2J\nSUCCESS: b\n');
});

test('addTheme makes a theme and a tag, for its own instance only', () => {
  const mine = createColor({ level: 1 });
  expect(mine.addTheme('brand', 'fg=#f00;op=b')('x')).toBe(color.lightRed.bold('x'));
  mine.addTheme('info', createColor({ level: 0 }).color.blue);
  mine.addTheme('oops', 'danger');
  expect(mine.render('<brand>a</><info>b</><oops>c</>')).toBe(
    color.lightRed.bold('a') + color.blue('b') + themes.danger('c'),
  );
  expect(mine.themes.info('x')).toBe(color.blue('x'));
  expect(render('<brand>a')).toBe('<brand>a');
});

test.each([
  ['a b', 'red', 'must be a letter'],
  ['red', 'blue', 'is taken'],
  ['mine', 'fg=nope', 'needs a style'],
  ['mine', undefined, 'needs a style'],
])('addTheme(%j, %j) is refused', (name, style, message) => {
  expect(() => createColor().addTheme(name, style)).toThrow(message);
});
