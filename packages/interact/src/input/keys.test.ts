import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeKey } from './keys.js';

function decode(...chunks) {
  const keys = [];
  let bytes = '';
  for (const chunk of chunks) {
    bytes += Buffer.from(chunk).toString('latin1');
    for (let found = decodeKey(bytes, 0); found; found = decodeKey(bytes, 0)) {
      keys.push(found.key.text ?? found.key.name);
      bytes = bytes.slice(found.end);
    }
  }
  return keys;
}

const CASES = [
  ['aé成😄', ['a', 'é', '成', '😄']],
  ['\x1b[A\x1bOB', ['up', 'down']],
  ['\x1b[1;5D\x1b[1;3C\x1b[1;2A', ['ctrl-left', 'alt-right', 'up']],
  ['\x1b[3~\x1b[1~\x1bOF\x1b[6~', ['delete', 'home', 'end', 'page-down']],
  ['\x1b[15~\x1b[[A\x1b[<0;1;1M\x1b[?1;2c', ['unknown', 'unknown', 'unknown', 'unknown']],
  ['\x1bb\x1b\x7f\x1bx', ['alt-b', 'alt-backspace', 'escape', 'x']],
  ['\x1b\x1b[A', ['escape', 'up']],
  ['\x1b[\x01', ['unknown', 'ctrl-a']],
  ['\t\x7f\b\n', ['tab', 'backspace', 'backspace', 'enter']],
  ['\x1b[200~成\r\nb\x1b[A\r\x1b[201~x', ['成 b\x1b[A', 'x']],
];

test.each(CASES)('%j is %j, however it is split', (text, keys) => {
  expect(decode(text)).toEqual(keys);
  expect(decode(...Array.from(Buffer.from(text), (byte) => [byte]))).toEqual(keys);
});

test('CRLF is one Enter', () => {
  expect(decode('\r\n\r')).toEqual(['enter', 'enter']);
});

test('broken UTF-8 swallows no key', () => {
  expect(decode([0xe6, 0x0d, 0xff, 0x61])).toEqual(['\ufffd', 'enter', '\ufffd', 'a']);
});

test('any printable text arrives as it was typed', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), fc.nat(20), (text, at) => {
      const bytes = Buffer.from(text);
      expect(decode(bytes.subarray(0, at), bytes.subarray(at)).join('')).toBe(text);
    }),
    { seed: 6 },
  );
});
