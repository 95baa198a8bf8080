import { fails, table } from '../../test/tables.js';

table('paths', [
  [{ 'a.b': 'int' }, { a: { b: '1', c: 2 } }, { a: { b: 1 } }],
  [{ 'grid.*.*': 'int' }, { grid: [[1], [2, 'x']] }, fails('grid.1.1:int')],
  [{ '*.id': 'int' }, [{ id: '1' }], [{ id: 1 }]],
  [{ '*.id': 'int' }, [{ id: 'x' }], fails('0.id:int')],
  [{ 'a\\.b': 'int' }, { 'a.b': '1', a: { b: 2 } }, { 'a.b': 1 }],
  [{ a: 'object', 'a.*': 'int' }, { a: { x: '1', y: '' } }, { a: { x: 1 } }],
  [{ a: 'object', 'a.*': 'int' }, { a: { x: 'y' } }, fails('a.x:int')],
  [{ a: 'object', 'a.0': 'int' }, { a: { 0: '1' } }, { a: { 0: 1 } }],
  [
    { a: 'object', b: 'array' },
    { a: { x: [''] }, b: [null] },
    { a: { x: [''] }, b: [null] },
  ],
]);

table('a list item is never dropped', [
  [{ 'a.*': 'required' }, { a: [1, ''] }, fails('a.1:required')],
  [{ 'a.*': 'nullable|int' }, { a: ['', null, undefined] }, { a: [null, null, null] }],
  [{ 'a.*': 'int|default:0' }, { a: ['', null, 2] }, { a: [0, 0, 2] }],
  [{ 'a.*': 'int' }, { a: [null, ''] }, fails('a.0:int a.1:int')],
  [{ 'a.*': 'sometimes|int' }, { a: new Array(1) }, fails('a.0:int')],
  [{ 'a.*': 'string' }, { a: [''] }, { a: [''] }],
  [{ 'a.*': 'string|minLen:1' }, { a: [''] }, fails('a.0:minLen')],
  [{ 'a.*': 'trim:#|email' }, { a: ['#'] }, fails('a.0:email')],
]);

table('parents', [
  [{ a: 'object', 'a.b': 'required' }, { a: null }, {}],
  [{ a: 'nullable', 'a.b': 'required' }, { a: null }, { a: null }],
  [{ a: 'required', 'a.b': 'required' }, {}, fails('a:required')],
  [{ 'a.b.c': 'required' }, { a: '' }, fails('a.b.c:required')],
  [{ 'a.b': 'int' }, { a: null }, {}],
  [{ 'a.b': 'int' }, { a: {} }, { a: {} }],
  [{ 'a.b.c': 'default:x' }, {}, { a: { b: { c: 'x' } } }],
  [{ 'a.*.b': 'required' }, {}, {}],
  [{ 'a.*.b': 'required' }, { a: [] }, { a: [] }],
]);

table('a parent of the wrong kind', [
  [{ 'a.b': 'required' }, { a: [] }, fails('a:object')],
  [{ 'a.b': 'required' }, { a: new Date(0) }, fails('a:object')],
  [{ 'a.*': 'required' }, { a: { 0: 1, length: 1 } }, fails('a:array')],
  [{ 'a.*.b': 'int' }, { a: [null, '', 1] }, fails('a.0:object a.1:object a.2:object')],
  [{ 'a.*.*': 'int' }, { a: [null] }, fails('a.0:array')],
  ...[undefined, null, '', 1, []].map((root) => [{ a: 'int' }, root, fails('input:object')]),
  [{ '*': 'int' }, {}, fails('input:array')],
]);

table('the order in a parent', [
  [{ a: 'strToArray', 'a.*': 'int' }, { a: '1, 2' }, { a: [1, 2] }],
  [{ a: 'lower|strToArray', 'a.*': 'in:x' }, { a: 'X' }, { a: ['x'] }],
  [{ a: 'toArray', 'a.*.b': 'int' }, { a: { b: '1' } }, { a: [{ b: 1 }] }],
  [{ a: 'maxLen:1', 'a.*': 'int' }, { a: ['x', 'y'] }, fails('a:maxLen')],
  [{ a: 'between:1,1', 'a.*': 'int' }, { a: ['x', 'y'] }, fails('a:between')],
  [{ a: 'between:2,3', 'a.*': 'int' }, { a: ['x'] }, fails('a.0:int')],
  [{ a: 'minLen:2', 'a.*': 'int' }, { a: ['1'] }, fails('a:minLen')],
  [{ a: 'distinct', 'a.*': 'int' }, { a: ['1', '01'] }, fails('a:distinct')],
  [{ a: 'unique|minLen:2', 'a.*': 'lower' }, { a: ['A', 'a'] }, fails('a:minLen')],
  [{ a: [(a) => a.b === 1 && !('c' in a)], 'a.b': 'int' }, { a: { b: '1', c: 1 } }, { a: { b: 1 } }],
]);

const extra = { a: { b: 1, c: 2 }, list: [{ d: 3, e: 4 }], free: { f: 5 }, g: 6 };
const declared = { 'a.b': 'int', 'list.*.d': 'int', free: 'object' };

table('unknown keys', [
  [declared, extra, { a: { b: 1 }, list: [{ d: 3 }], free: { f: 5 } }],
  [declared, extra, extra, { unknown: 'keep' }],
  [declared, extra, fails('a.c:unknown list.0.e:unknown g:unknown'), { unknown: 'reject' }],
  [{ a: 'int' }, { a: '', b: '' }, { b: '' }, { unknown: 'keep' }],
  [{ a: 'int' }, { b: undefined }, {}, { unknown: 'reject' }],
]);

const wrong = { a: '1', b: 'x' };
const rules = { a: 'alpha|minLen:2', b: 'int|min:5' };

table('stopOnError', [
  [rules, wrong, fails('a:alpha b:int')],
  [rules, wrong, fails('a:alpha'), { stopOnError: true }],
  [rules, wrong, fails('a:alpha a:minLen b:int'), { stopOnError: false }],
  [{ a: 'alpha|minLen:2|bail' }, wrong, fails('a:alpha'), { stopOnError: false }],
  [{ a: 'required|accepted' }, {}, fails('a:required'), { stopOnError: false }],
  [{ a: 'minLen:2|toDate|after:now' }, wrong, fails('a:minLen a:strToTime'), { stopOnError: false }],
  [{ '*': 'int' }, ['x', 'y'], fails('0:int'), { stopOnError: true }],
]);
