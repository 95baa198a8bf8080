import { expect, test } from 'vitest';
import { onBothEngines } from '../../test/engines.js';
import { expectVerdict, fails, table } from '../../test/tables.js';

const noFile = new File([], '');
const out = Symbol('left out');

onBothEngines('the table of empty values', ({ schema }) => {
  const inputs = [{}, { a: undefined }, { a: null }, { a: '' }, { a: ' \u00a0\n' }, { a: noFile }];
  const [required, filled, present] = ['required', 'filled', 'present'].map((rule) => fails(`a:${rule}`));

  // biome-ignore format: a table
  test.each([
    // The rules, then the outcome for: absent, null, blank.
    ['required|int', required, required, required],
    ['int|required', required, required, required],
    ['required|nullable|int', required, null, required],
    ['int|min:1', out, out, out],
    ['nullable|int', out, null, null],
    ['int|default:3', 3, 3, 3],
    ['required|int|default:3', 3, 3, 3],
    ['nullable|int|default:3', 3, null, 3],
    ['present|int', present, out, out],
    ['present|nullable|int', present, null, null],
    ['present|int|default:3', present, 3, 3],
    ['filled|int', out, filled, filled],
    ['filled|int|default:3', 3, filled, filled],
    ['sometimes|required', out, required, required],
    ['sometimes|int|default:3', out, 3, 3],
    ['prohibited|nullable', out, out, out],
  ])('%s', async (a, ifAbsent, ifNull, ifBlank) => {
    const outcomes = [ifAbsent, ifAbsent, ifNull, ifBlank, ifBlank, ifBlank];
    for (const [index, outcome] of outcomes.entries()) {
      await expectVerdict(schema({ a }), inputs[index], outcome === out ? {} : outcome?.issues ? outcome : { a: outcome });
    }
  });

  test('a default is never shared between calls', () => {
    const s = schema({ a: 'object|default:{"list":[]}', at: 'toDate|default:2024-01-01' });
    const first = s.parse({});
    first.a.list.push(1);
    first.at.setTime(0);
    expect(s.parse({})).toEqual({ a: { list: [] }, at: new Date('2024-01-01') });
  });
});

table('what is not empty', [
  [
    { a: 'required', b: 'required', c: 'required' },
    { a: 0, b: false, c: {} },
    { a: 0, b: false, c: {} },
  ],
  [{ a: 'array|default:[1]' }, { a: [] }, { a: [] }],
  [{ a: 'array|minLen:1' }, { a: [] }, fails('a:minLen')],
  [{ a: 'required|array' }, { a: [] }, fails('a:required')],
  [{ a: 'filled|array' }, { a: [] }, fails('a:filled')],
  [{ a: 'int' }, { a: new File([], 'named') }, fails('a:int')],
]);

table('order', [
  [{ a: 'required|prohibited|excludeIf:b,1', b: 'int' }, { a: 1, b: 1 }, { b: 1 }],
  [{ a: 'present|sometimes' }, {}, {}],
  [{ a: 'filled|prohibited' }, { a: [1] }, fails('a:prohibited')],
  [{ a: 'min:18|int' }, { a: '20' }, { a: 20 }],
  [{ a: 'min:18|int' }, { a: 'x' }, fails('a:int')],
  [{ a: 'trim:#|int' }, { a: '#7' }, { a: 7 }],
  [{ a: 'len:3|trim' }, { a: ' a ' }, { a: 'a' }],
  [{ a: 'trim|len:3' }, { a: ' a ' }, fails('a:len')],
  [{ a: 'trim' }, { a: 1 }, fails('a:trim')],
  [{ a: 'str2time' }, { a: 'soon' }, fails('a:strToTime')],
]);

table('presence after a filter', [
  [{ a: 'required|trim:#' }, { a: '##' }, fails('a:required')],
  [{ a: 'trim:#|email' }, { a: '##' }, {}],
  [{ a: 'nullable|trim:#|int' }, { a: '##' }, { a: null }],
  [{ a: 'trim:#|int|default:4' }, { a: '##' }, { a: 4 }],
  [{ a: 'filled|trim:#' }, { a: '##' }, fails('a:filled')],
  [{ a: 'required|strToArray' }, { a: ',' }, fails('a:required')],
  [{ a: 'strToArray' }, { a: ',' }, { a: [] }],
  [{ a: 'requiredWith:b|trim:#', b: 'safe' }, { a: '#', b: 1 }, fails('a:requiredWith')],
]);

table('blank text clears an optional string', [
  [{ a: 'string|maxLen:99' }, { a: '' }, { a: '' }],
  [{ a: 'string|trim' }, { a: '  ' }, { a: '' }],
  [{ a: 'nullable|string' }, { a: '' }, { a: '' }],
  [{ a: 'nullable|string|email' }, { a: '' }, { a: null }],
  [{ a: 'string|minLen:8' }, { a: '' }, {}],
  [{ a: ['string', (text) => text !== ''] }, { a: '' }, {}],
  [{ a: 'string' }, { a: null }, {}],
  [{ a: 'maxLen:99' }, { a: '' }, {}],
  [{ a: 'string|default:x' }, { a: '' }, { a: 'x' }],
  [{ a: 'required|string' }, { a: '' }, fails('a:required')],
  [{ a: 'string|requiredWith:b', b: 'safe' }, { a: '', b: 1 }, fails('a:requiredWith')],
  [{ a: 'string|prohibited' }, { a: '' }, {}],
]);

table('defaults', [
  [{ a: 'default:A b|lower' }, {}, { a: 'a b' }],
  [{ a: 'int|default:3', b: 'bool|default:no' }, {}, { a: 3, b: false }, { strict: true }],
  [{ a: 'array|default:[]' }, {}, { a: [] }],
  [{ a: 'array|default:["1"]', 'a.*': 'int' }, {}, { a: [1] }, { strict: true }],
  [{ a: 'strToInts|default:1,2' }, {}, { a: [1, 2] }],
  [{ a: 'object|default:{}', 'a.b': 'int|default:1' }, {}, { a: { b: 1 } }],
  [{ a: 'int|default:1|gtField:b', b: 'int' }, { b: 2 }, fails('a:gtField')],
]);

table('conditions', [
  [{ a: 'requiredIf:b,true', b: 'bool' }, { b: 'on' }, fails('a:requiredIf')],
  [{ a: 'requiredIf:b,1', b: 'bool' }, { b: true }, fails('a:requiredIf')],
  [{ a: 'requiredIf:b,2.0', b: 'number' }, { b: '2' }, fails('a:requiredIf')],
  [{ a: 'requiredIf:b,2', b: 'safe' }, { b: [2] }, { b: [2] }],
  [{ a: 'requiredUnless:b,x', b: 'safe' }, { b: 'x' }, { b: 'x' }],
  [{ a: 'requiredUnless:b,x', b: 'safe' }, {}, fails('a:requiredUnless')],
  [{ a: 'requiredWith:b', b: 'safe' }, { b: [] }, { b: [] }],
  [{ a: 'requiredWith:b', b: 'safe' }, { b: 0 }, fails('a:requiredWith')],
  [{ a: 'requiredWith:b', b: 'string' }, { b: '' }, { b: '' }],
  [{ a: 'requiredWithAll:b,c', b: 'safe', c: 'safe' }, { b: 1 }, { b: 1 }],
  [{ a: 'requiredWithout:b', b: 'safe' }, { b: [] }, fails('a:requiredWithout')],
  [{ a: 'requiredWithoutAll:b,c', b: 'safe', c: 'safe' }, { b: 1 }, { b: 1 }],
  [{ a: 'requiredWithout:b', b: 'requiredWithout:a' }, {}, fails('a:requiredWithout b:requiredWithout')],
  [
    { a: 'prohibitedIf:b,1|int', b: 'int' },
    { a: '3', b: 2 },
    { a: 3, b: 2 },
  ],
  [{ a: 'prohibitedIf:b,1|default:x', b: 'int' }, { b: 1 }, { b: 1 }],
  [
    { a: 'prohibitedUnless:b,1', b: 'int' },
    { a: 3, b: 1 },
    { a: 3, b: 1 },
  ],
  [{ a: 'excludeIf:b,1|int', b: 'int' }, { a: 'x', b: 1 }, { b: 1 }, { unknown: 'keep' }],
  [{ a: 'excludeUnless:b,1', 'a.c': 'required', b: 'int' }, { a: {} }, {}, { unknown: 'reject' }],
]);

table('rules that also run on empty values', [
  [{ a: 'eqField:b', b: 'safe' }, { a: null, b: '' }, {}],
  [{ a: 'eqField:b', b: 'safe' }, { a: '', b: 'x' }, fails('a:eqField')],
  [{ a: 'string|eqField:b', b: 'string' }, { a: '', b: 'x' }, fails('a:eqField')],
  [{ a: 'confirmed' }, { a: '' }, {}],
  [{ a: 'confirmed' }, { a_confirmation: 'x' }, fails('a:confirmed')],
  [{ a: 'sometimes|accepted' }, {}, {}],
]);

table(
  'skipOnEmpty: false',
  [
    [{ a: 'int' }, {}, {}],
    [{ a: 'int' }, { a: null }, fails('a:int')],
    [{ a: 'email' }, { a: '' }, fails('a:email')],
    [{ a: 'string|minLen:8' }, { a: '' }, fails('a:minLen')],
    [{ a: 'safe' }, { a: null }, { a: null }],
    [{ a: 'nullable|int' }, { a: null }, { a: null }],
  ],
  { skipOnEmpty: false },
);

table(
  'requiredByDefault',
  [
    [{ a: 'int', b: 'nullable' }, {}, fails('a:required b:required')],
    [{ a: 'optional', b: 'sometimes', c: 'filled', d: 'prohibited', e: 'requiredWith:a' }, {}, {}],
    [{ a: 'present', b: 'default:x', c: 'prohibitedIf:b,y' }, { a: null }, { b: 'x' }],
    [{ 'a.b': 'int' }, {}, fails('a.b:required')],
  ],
  { requiredByDefault: true },
);
