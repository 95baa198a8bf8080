import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { LONGEST_RECORD } from './limits.js';
import { readRecords } from './records.js';

const RUNS = { seed: 8, numRuns: 150 };

async function* inChunks(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

async function readFrom(format, chunks, options = {}) {
  const [records, notes] = [[], []];
  for await (const batch of readRecords(chunks, { file: 'f', format, note: (n) => notes.push(n), ...options })) {
    records.push(...batch);
  }
  return { records, notes, values: records.map((r) => r.value), lines: records.map((r) => r.line) };
}

const read = (format, content, size = 65536, options = {}) =>
  readFrom(format, inChunks(Buffer.from(content), size), options);
const latin1 = (text) => Buffer.from(text, 'latin1');
const lineEnds = (text) => text.match(/\r\n?|\n/g)?.length ?? 0;
const lineEnd = fc.constantFrom('\n', '\r\n', '\r');

describe('encodings', () => {
  const text = 'name,price\r\nChloé,5 €\r\n';
  const utf16 = Buffer.from(text, 'utf16le');
  test.for([
    ['UTF-8', Buffer.from(text), []],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`), []],
    ['UTF-16LE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le'), []],
    ['UTF-16BE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le').swap16(), []],
    ['UTF-16LE', utf16, ['UTF-16LE']],
    ['UTF-16BE', Buffer.from(utf16).swap16(), ['UTF-16BE']],
    ['Windows-1252', latin1(text.replace('€', '\x80')), ['Windows-1252']],
  ])('%s reads the same in chunks of any size', async ([, bytes, said]) => {
    for (const size of [1, 2, 3, 7, 1000]) {
      const { values, notes } = await read('csv', bytes, size);
      expect(values).toEqual([{ name: 'Chloé', price: '5 €' }]);
      expect(notes).toEqual(said.map((words) => expect.stringContaining(words)));
    }
  });

  test('the first letter beyond ASCII decides, even as the last byte of a long file', async () => {
    const { values } = await read('csv', latin1(`a\n${'x\n'.repeat(50_000)}caf\xe9`));
    expect(values.at(-1)).toEqual({ a: 'café' });
  });

  test('an encoding can be named', async () => {
    const { values, notes } = await read('csv', latin1('a\n\xc4\xe0\n'), 1, { encoding: 'windows-1251' });
    expect([values, notes]).toEqual([[{ a: 'Да' }], []]);
    await expect(read('csv', 'a', 1, { encoding: 'klingon' })).rejects.toThrow('"klingon" is not an encoding');
  });

  test.for([
    ['a\ncaf\xc3\xa9\nx\ncaf\xe9\n', 'f:4: This is not valid UTF-8'],
    ['a\ncaf\xe9 x\nx\ncaf\xc3\xa9\n', 'f:4: This mixes UTF-8 with another encoding'],
    ['PK\x03\x04....', 'Save it as CSV'],
    ['\xd0\xcf\x11\xe0....', 'This is a workbook'],
    ['\x1f\x8b\x08', 'gzip'],
    ['\xff\xfe\0\0a\0\0\0', 'UTF-32'],
    ['', 'f: This file is empty'],
    ['\xef\xbb\xbf \r\n', 'f: This file is empty'],
    [',,\n,,\n', 'only empty cells'],
  ])('%j is refused', async ([bytes, message]) => {
    await expect(read('csv', latin1(bytes))).rejects.toThrow(message);
  });
});

describe('tables', () => {
  test('cells and line numbers survive any quoting, line ends, blank lines and chunks', async () => {
    const cell = fc.string({
      unit: fc.constantFrom('a', 'é', '😀', ' ', ',', ';', '"', '\n', '\r\n', '\r'),
      maxLength: 5,
    });
    const row = fc.record({ a: cell, b: cell, end: lineEnd, blanks: fc.nat(2), pad: fc.constantFrom('', ' ') });
    const property = fc.asyncProperty(
      fc.array(row, { minLength: 1 }),
      fc.integer({ min: 1, max: 40 }),
      async (rows, size) => {
        let text = 'id,a,b\n';
        const lines = [];
        for (const { a, b, end, blanks, pad } of rows) {
          lines.push(lineEnds(text) + 1);
          const quote = (value) => `${pad}"${value.replaceAll('"', '""')}"${pad}`;
          text += `1,${quote(a)},${quote(b)}${end}${(pad + end).repeat(blanks)}`;
        }
        // The header's sample takes small files whole, so rows that come after it are the ones that arrive in pieces.
        const filler = `1,${'x'.repeat(70_000)},y\n`;
        const [head, body] = [Buffer.from(`id,a,b\n${filler}`), Buffer.from(text.slice(7))];
        const chunks = (async function* () {
          yield head;
          yield* inChunks(body, size);
        })();
        const fields = ['id', 'a', 'b'].map((key) => ({ key, path: [key], children: [] }));
        const result = await readFrom('csv', chunks, { fields });
        expect(result.values.slice(1)).toEqual(rows.map(({ a, b }) => ({ id: '1', a, b })));
        expect(result.lines.slice(1)).toEqual(lines.map((line) => line + 1));
      },
    );
    await fc.assert(property, { ...RUNS, numRuns: 60 });
  });

  test.for([
    ['a title', 'Staff list\n\na,b\n1,2\n3,4\n'],
    ['a padded title', 'Staff,,\n,,\na,b,\n1,2,\n3,4,\n'],
    ['export details', '# Exported: 1 May, 2024\n# Source: "HR\na,b\n1,2\n3,4\n'],
    ['semicolons', 'a;b\n1;2\n3;4\n'],
    ['a sep= line', 'sep=^\r\na^b\r\n1^2\r\n3^4\r\n'],
  ])('without rules, the header is found by its shape under %s', async ([, text]) => {
    expect((await read('csv', text)).values).toEqual([
      { a: '1', b: '2' },
      { a: '3', b: '4' },
    ]);
  });

  test('without rules, sparse, ragged and one-column tables keep their first row as the header', async () => {
    expect((await read('csv', 'a,b,c\n1,,\n2,,\n')).lines).toEqual([2, 3]);
    expect((await read('csv', 'a,b\n1,2\n1,2,3\n')).lines).toEqual([2, 3]);
    expect((await read('csv', 'a\nx\ny;z\nw\nv\n')).values[1]).toEqual({ a: 'y;z' });
    expect((await read('csv', ',a\n0,x\n1,y\n')).values[0]).toEqual({ 'column 1': '0', a: 'x' });
  });

  test('a quote inside an unquoted cell is text', async () => {
    expect((await read('csv', 'a,b\n5" disk,x\n')).values).toEqual([{ a: '5" disk', b: 'x' }]);
  });

  test('a column may be named __proto__', async () => {
    const { values } = await read('csv', '__proto__,constructor\nx,y\n');
    expect(JSON.stringify(values)).toBe('[{"__proto__":"x","constructor":"y"}]');
  });

  test.for([
    ['a,b\n1,2\n\n3,"open\n4,5\n', 'f:4: A quote in this row is never closed'],
    ['a,b\n1,"open\n4,"five"\n', 'f:2: A quote in this row is not closed at the end of its cell'],
    ['a,b,a\n1,2,3\n', 'f:1: Columns 1 and 3 are both named "a"'],
    [Array.from({ length: 16_385 }, (_, at) => `c${at}`).join(), 'limit of 16,384 columns'],
  ])('mistake %# is refused', async ([text, message]) => {
    await expect(read('csv', text)).rejects.toThrow(message);
  });
});

describe('JSON', () => {
  test('items and their lines survive any layout and chunks', async () => {
    const items = fc.array(fc.jsonValue({ maxDepth: 3, stringUnit: 'binary' }));
    const layout = fc.record({ indent: fc.nat(2), end: lineEnd, size: fc.integer({ min: 1, max: 30 }) });
    const property = fc.asyncProperty(items, layout, async (values, { indent, end, size }) => {
      const small = (_key, value) => (typeof value === 'number' ? value % 1e9 : value);
      const texts = values.map((value) => JSON.stringify(value, small, indent).replaceAll('\n', end));
      const result = await read('json', `[${end}${texts.join(`,${end}`)}${end}]${end}`, size);
      expect(result.values).toEqual(texts.map((text) => JSON.parse(text)));
      expect(result.lines).toEqual(texts.map((_, at) => 2 + at + lineEnds(texts.slice(0, at).join(' '))));
    });
    await fc.assert(property, RUNS);
  });

  test('items that are alike keep their values and lines, though their seam recurs inside them', async () => {
    const { item } = fc.letrec((tie) => ({
      inner: fc.oneof({ maxDepth: 2 }, fc.constantFrom(1, '},{', '},{"a"'), fc.array(tie('item'), { maxLength: 2 })),
      item: fc.oneof(
        { weight: 9, arbitrary: fc.record({ a: tie('inner') }) },
        { weight: 1, arbitrary: fc.constantFrom({}, { b: 1 }, 2) },
      ),
    }));
    const layout = fc.record({
      indent: fc.nat(1),
      end: lineEnd,
      isFlat: fc.boolean(),
      size: fc.integer({ min: 20, max: 400 }),
    });
    const property = fc.asyncProperty(fc.array(item), layout, async (values, { indent, end, isFlat, size }) => {
      const texts = values.map((value) => JSON.stringify(value, undefined, indent).replaceAll('\n', end));
      const gap = isFlat ? ',' : `,${end}`;
      const result = await read('json', `[${texts.join(gap)}]`, size);
      expect(result.values).toEqual(values);
      expect(result.lines).toEqual(texts.map((_, at) => 1 + lineEnds([...texts.slice(0, at), ''].join(gap))));
    });
    await fc.assert(property, RUNS);
  });

  test('a mistake among items that are alike is found on its line', async () => {
    const around = (item) => `[{"a":1},\n{"a":2},\n${item},\n{"a":4},\n{"a":5}]`;
    await expect(read('json', around('{"a":3,}'))).rejects.toThrow('f:3: This is not valid JSON');
    const { records } = await read('json', around('{"a":3,"a":3}'));
    expect(records.map(({ problem, value }) => problem?.rule ?? value.a)).toEqual([1, 2, 'syntax', 4, 5]);
  });

  test('one object is one record', async () => {
    expect(await read('json', '\n{"a": [1]}\n')).toMatchObject({ values: [{ a: [1] }], lines: [2] });
  });

  test.for(['json', 'jsonl', 'yaml'])('%s keeps integers beyond 2^53 exact', async (format) => {
    const text = '{"a":9007199254740993,"b":[-12345678901234567890.0,1.5,1e300,1e999],"c":"\\"9007199254740993\\":"}';
    expect((await read(format, text)).values).toEqual([
      { a: 9007199254740993n, b: [-12345678901234567890n, 1.5, 1e300, '1e999'], c: '"9007199254740993":' },
    ]);
  });

  test('a repeated key or too deep a value fails its record, which keeps its text', async () => {
    const items = ['{"a":1,"\\u0061" :2}', `${'['.repeat(300)}${']'.repeat(300)}`, '{"a":{"a":"x :"}}'];
    const { records } = await read('json', `[${items.join()}]`);
    expect(records.map((record) => record.problem?.message)).toEqual([
      'The key "a" is given twice. Remove one.',
      'This is nested deeper than the limit of 256.',
      undefined,
    ]);
    expect(records[0].value).toBe(items[0]);
  });

  test('JSON inside a string is not taken for keys, and hides no repeated one', async () => {
    const inner = JSON.stringify('{"a": "\\\\", "a" :1}\\');
    const { records } = await read('jsonl', `{"a":${inner}}\n{"a":${inner},"a":1}`);
    expect(records.map(({ value, problem }) => problem?.rule ?? value)).toEqual([{ a: JSON.parse(inner) }, 'syntax']);
  });

  test.for([
    ['[\n{"a":1},\n]', 'f:3: There is a comma too many'],
    ['[\n{"a":1}\n{"a":1}]', 'f:3: A comma or the closing "]" is missing'],
    ['[\n{"a":1,\n\n b:2}]', 'f:4: This is not valid JSON'],
    ['[\n{"a":"open,\n"b":2}]', 'f:2: This is not valid JSON'],
    ['[\n{"a":NaN}]', 'f:2: This is not valid JSON'],
    ['[\n{"a":"NaN",\n"b":\nNaN,\n"c":NaN}]', "f:4: This is not valid JSON: Unexpected token 'N'."],
    ['{\n"a":[1,\n],\n"b":2}', "f:3: This is not valid JSON: Unexpected token ']'."],
    ['{\n"a":\n" at position 0",\n"b":\'x\'}', 'f:4: This is not valid JSON'],
    ['{\n"a":\u00a01}', 'f:2: This is not valid JSON: Unexpected token U+00A0.'],
    ['[\n{"a":1},\n{"a"', 'f:3: The record that starts here never ends'],
    ['[{"a":1}', 'The list is never closed'],
    ['{"a":1}\n{"a":2}', 'f:2: There is more after the end of the JSON. For one record a line, add --input jsonl'],
    ['// exported\n[]', 'f:1: JSON has no comments'],
    ['a,b', 'must start with "[" or "{"'],
  ])('%j is refused', async ([text, message]) => {
    await expect(read('json', text)).rejects.toThrow(message);
  });

  test('JSON Lines skips blank lines, and a broken line fails alone', async () => {
    for (const size of [1, 100]) {
      const { records, lines } = await read('jsonl', '{"a":1}\r\n \r\n{"a":\r{"a":3}', size);
      expect(lines).toEqual([1, 3, 4]);
      expect(records.map(({ value, problem }) => problem?.rule ?? value)).toEqual([{ a: 1 }, 'syntax', { a: 3 }]);
    }
  });

  test('JSON Lines files may be joined with their byte order marks', async () => {
    expect((await read('jsonl', '\ufeff{"a":1}\n\ufeff{"a":2}\n')).values).toEqual([{ a: 1 }, { a: 2 }]);
  });

  test('a JSON list that is read as JSON Lines gets the remedy, on many lines or one', async () => {
    await expect(read('jsonl', '[\n{"a":1}\n]')).rejects.toThrow('Add --input json');
    const { notes } = await read('jsonl', '[{"a":1},{"a":2}]\n', 100, { fields: [{ key: 'a' }] });
    expect(notes).toEqual([expect.stringContaining('add --input json')]);
  });
});

describe('YAML', () => {
  test('lists, maps and documents give records with their lines', async () => {
    const { values, lines } = await read('yaml', '# x\r- a: |\r    1\r    2\r- a: 2\r---\ra: 3\r---\r');
    expect([values, lines]).toEqual([
      [{ a: '1\n2\n' }, { a: 2 }, { a: 3 }],
      [2, 5, 7],
    ]);
  });

  test('it reads what the library writes', async () => {
    const value = fc
      .jsonValue({ maxDepth: 2 })
      .map((json) => JSON.parse(JSON.stringify(json, (_, v) => (typeof v === 'number' ? v % 1e9 : v))));
    const property = fc.asyncProperty(fc.array(value, { minLength: 1 }), async (values) => {
      expect((await read('yaml', stringify(values))).values).toEqual(values);
    });
    await fc.assert(property, RUNS);
  });

  test('codes, dates and NO stay text, and anchors merge', async () => {
    const text = '- &base {zip: 01234, tel: +4930123, day: 2024-01-02, land: NO, n: 0.5, 007: }\n- {<<: *base, n: 2}';
    const base = { zip: '01234', tel: '+4930123', day: '2024-01-02', land: 'NO', n: 0.5, '007': null };
    expect((await read('yaml', text)).values).toEqual([base, { ...base, n: 2 }]);
  });

  const doubling = Array.from({ length: 40 }, (_, at) => `- &a${at + 1} [*a${at}, *a${at}]`).join('\n');
  const chain = Array.from({ length: 300 }, (_, at) => `- &a${at + 1} [*a${at}]`).join('\n');
  test.for([
    ['- a: 1\n  a: 2', 'f:2: The key "a" is given twice'],
    ['a:\n\tb: 1', 'f:2: YAML cannot be indented with tabs'],
    ['- a: 1\n\tb: 1', 'f:2: YAML cannot be indented with tabs'],
    ['a:\u00a01\nb: 1', 'f:1: This line has a no-break space'],
    ['// note\n{\n"a": 1}', 'f:1: A comment cannot start with a slash'],
    ['```yaml\n- a: 1\n```', 'Markdown fence'],
    ['- &a [*a]', 'refers to no anchor'],
    ['# nothing', 'empty but for comments'],
    [`- &a0 x\n${doubling}`, 'aliases up to here repeat more data'],
    [`- &a0 x\n${chain}`, 'nested deeper than the limit'],
    ['['.repeat(20_000) + ']'.repeat(20_000), 'nested'],
  ])('mistake %# is refused', async ([text, message]) => {
    await expect(read('yaml', text)).rejects.toThrow(message);
  });
});

test.for([
  ['csv', 'a,b\n1,2\n3,4\n5,"', 'x', 'f:4: This row is longer than the limit of 4 MiB'],
  ['csv', 'a,b\n1,2\n3,4\n5', ',', 'f:4: This row is longer than the limit of 4 MiB'],
  ['jsonl', '{}\n{"a":"', 'x', 'f:2: This line is longer than the limit of 4 MiB'],
  ['json', '[\n{"a":"', 'x', 'f:2: This record is longer than the limit of 4 MiB'],
  ['yaml', 'a: ', 'x', 'longer than the limit of 4 MiB for YAML'],
])('endless %s is refused at the limit (%#)', async ([format, start, filler, message]) => {
  let sent = 0;
  async function* endless() {
    yield Buffer.from(start);
    for (;;) {
      sent += 65536;
      yield Buffer.alloc(65536, filler);
    }
  }
  await expect(readFrom(format, endless())).rejects.toThrow(message);
  expect(sent).toBeLessThan(LONGEST_RECORD * 1.1);
});
