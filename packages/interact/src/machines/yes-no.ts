import { toBool } from '@org/goutil/internal/terminal';
import type { Key } from '../input/keys.js';
import { editAtEnd } from './line-editor.js';

/** The marked side, and what was typed to choose it. `value` is missing while that text means neither. */
export interface YesNo {
  value: boolean | undefined;
  typed: string;
}

const SWITCHES = new Set(['left', 'right', 'up', 'down', 'tab', 'shift-tab']);

/** What a word means: `y`, `yes`, `true`, `on`, `1` or their opposites, in any case. */
export function readYesNo(text: string): boolean | undefined {
  const word = text.trim().toLowerCase();
  if (word === '') return undefined;
  if ('yes'.startsWith(word)) return true;
  return word === 'n' ? false : toBool(word);
}

/** The state after a key. `preset` is the side that is marked while nothing is typed. */
export function chooseSide(state: YesNo, key: Key, preset: boolean): YesNo {
  if (SWITCHES.has(key.name) || (key.text === ' ' && state.typed === '')) {
    return { value: state.value === undefined ? preset : !state.value, typed: '' };
  }
  // A y or n after a whole answer is a change of mind. Inside another word, such as "maybe", it is not.
  const changesMind = state.value !== undefined && /^[yn]$/i.test(key.text ?? '');
  const typed = editAtEnd(changesMind ? '' : state.typed, key);
  if (typed === state.typed) return state;
  return { value: typed === '' ? preset : readYesNo(typed), typed };
}
