import { fails, table } from '../../test/tables.js';
import { schema } from '../index.js';

const range = { 'r.*.from': 'int', 'r.*.to': 'int|gtField:r.*.from' };

table('what a reference sees', [
  [
    { a: 'eqField:b', b: 'trim|lower' },
    { a: 'x', b: ' X ' },
    { a: 'x', b: 'x' },
  ],
  [{ a: 'requiredIf:b,x', b: 'default:x' }, {}, fails('a:requiredIf')],
  [{ a: 'int|ltField:b', b: 'int|gtField:a' }, { a: '2', b: '1' }, fails('a:ltField b:gtField')],
  [{ a: 'requiredWith:b', b: 'excludeIf:c,1', c: 'int' }, { b: 1, c: 1 }, { c: 1 }],
  [{ a: 'requiredWith:b.x', b: 'excludeIf:c,1', 'b.x': 'int', c: 'int' }, { b: { x: 1 }, c: 1 }, { c: 1 }],
  [
    { a: 'excludeIf:b,1', b: 'excludeIf:c,1', c: 'int' },
    { a: 1, b: 1, c: 1 },
    { a: 1, c: 1 },
  ],
  [
    range,
    {
      r: [
        { from: 5, to: 6 },
        { from: 9, to: 7 },
      ],
    },
    fails('r.1.to:gtField'),
  ],
  [{ 'a.*': 'eqField:b.*', 'b.*': 'int' }, { a: [1, 3], b: ['1', '2'] }, fails('a.1:eqField')],
  [
    { a: 'eqField:b.1', 'b.*': 'int' },
    { a: 2, b: ['1', '2'] },
    { a: 2, b: [1, 2] },
  ],
  [{ a: 'requiredWith:b.5', 'b.*': 'int' }, { b: [1] }, { b: [1] }],
  [{ 'a.*': 'lteField:most', most: 'int' }, { a: [1, 3], most: '2' }, fails('a.1:lteField')],
  [{ m: 'object', 'm.*.a': 'eqField:m.*.b', 'm.*.b': 'int' }, { m: { k: { a: 1, b: 2 } } }, fails('m.k.a:eqField')],
  [
    { a: 'eqField:b.0', b: 'strToArray', 'b.*': 'int' },
    { a: 1, b: '1' },
    { a: 1, b: [1] },
  ],
  [{ a: 'eqField:b.c', b: 'object|default:{"c":1}', 'b.c': 'int' }, { a: 1 }, { a: 1, b: { c: 1 } }],
  [{ b: 'int', in: [schema({ a: 'eqField:b', b: 'int' })] }, { b: 1, in: { a: 1, b: 2 } }, fails('in.a:eqField')],
]);

const pair = (type) => ({ a: type, b: `${type}|gtField:a` });

table('comparisons', [
  [{ a: 'int|min:5', b: 'int|gtField:a' }, { a: 3, b: 1 }, fails('a:min')],
  [{ a: 'eqField:b', b: 'email' }, { a: 'x', b: 'y' }, fails('b:email')],
  [{ a: 'int', b: 'gtField:a', c: 'gtField:b' }, { a: 3, b: 2, c: 1 }, fails('b:gtField c:gtField')],
  [{ a: 'int', b: 'gtField:a', c: 'email' }, { a: 3, b: 2, c: 1 }, fails('b:gtField c:email')],
  [pair('safe'), { a: '9', b: '10' }, { a: '9', b: '10' }],
  [pair('safe'), { a: 'a', b: 'b' }, fails('b:gtField')],
  [pair('safe'), { a: 1, b: '2024-01-01' }, fails('b:gtField')],
  [pair('safe'), { a: '', b: 1 }, { b: 1 }],
  [pair('bigint'), { a: 2n ** 60n, b: 2n ** 60n + 1n }, { a: 2n ** 60n, b: 2n ** 60n + 1n }],
  [pair('time'), { a: '09:00:01', b: '09:00' }, fails('b:gtField')],
  [pair('toDate'), { a: '2024-01-02', b: '2024-01-01' }, fails('b:gtField')],
  [pair('dateTime'), { a: '2024-01-01T10:00:00Z', b: '2024-01-01T11:00:00+02:00' }, fails('b:gtField')],
  [{ a: 'date:dd-mm-yyyy', b: 'date:m/d/yyyy|gtField:a' }, { a: '01-03-2024', b: '2/5/2024' }, fails('b:gtField')],
  [pair('date:ddmmyyyy'), { a: '31012024', b: '01022024' }, { a: '31012024', b: '01022024' }],
  [
    { a: 'ints', b: 'eqField:a' },
    { a: ['1'], b: [1] },
    { a: [1], b: [1] },
  ],
  [{ a: 'safe', b: 'neField:a' }, { a: { x: [1] }, b: { x: [1] } }, fails('b:neField')],
]);

table('confirmed', [
  [{ a: 'trim|confirmed' }, { a: ' x', a_confirmation: ' x' }, { a: 'x' }, { unknown: 'reject' }],
  [{ a: 'trim|confirmed' }, { a: ' x', a_confirmation: 'x' }, fails('a:confirmed')],
  [{ '*.a': 'confirmed' }, [{ a: 1, a_confirmation: 1 }, { a: 1 }], fails('1.a:confirmed')],
  [
    { a: 'confirmed', a_confirmation: 'int' },
    { a: '1', a_confirmation: '1' },
    { a: '1', a_confirmation: 1 },
  ],
]);

table('distinct under a wildcard', [
  [{ '*.id': 'int|distinct' }, [{ id: 1 }, { id: '1' }, { id: 2 }, { id: 1 }], fails('1.id:distinct 3.id:distinct')],
  [{ '*.id': 'distinct' }, [{}, {}], [{}, {}]],
  [
    { '*.*': 'distinct' },
    [
      [1, 2],
      [1, 2],
    ],
    [
      [1, 2],
      [1, 2],
    ],
  ],
  [{ '*.*': 'distinct' }, [[1], [2, 2]], fails('1.1:distinct')],
  [{ '*.tags': 'array|distinct' }, [{ tags: [1] }, { tags: [1] }, { tags: [2, 2] }], fails('2.tags:distinct')],
  [{ '*.*.*': 'distinct' }, [[[1], [1]], [[1, 1]]], fails('1.0.1:distinct')],
  [
    { '*.a': 'distinct', '*.b': 'distinct' },
    [
      { a: 1, b: 2 },
      { a: 2, b: 2 },
    ],
    fails('1.b:distinct'),
  ],
  [{ '*': 'distinct|lower|distinct' }, ['a', 'B', 'A'], fails('2:distinct')],
  [{ '*': 'distinct' }, [0, { a: 1 }, 1, { a: 1 }], fails('3:distinct')],
  [{ '*': 'string|distinct' }, ['', 'a', ''], fails('2:distinct')],
  [{ m: 'object', 'm.*': 'distinct' }, { m: { a: 1, b: 1 } }, fails('m.b:distinct')],
]);
