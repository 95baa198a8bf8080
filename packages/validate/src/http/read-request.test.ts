import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { DefinitionError } from '@org/goutil/internal';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readRequest } from './read-request.js';
import { RequestError } from './request-error.js';

const JSON_TYPE = 'application/json';
const FORM = 'application/x-www-form-urlencoded';
const MULTI = 'multipart/form-data; boundary=B';

function post(type, body, { query = '', signal, ...headers } = {}) {
  if (type) headers['content-type'] = type;
  const bytes = typeof body === 'string' ? Buffer.from(body) : body;
  return new Request(`http://localhost/${query}`, { method: 'POST', headers, body: bytes, duplex: 'half', signal });
}

/** A body that sends the chunks, and then stays open unless `ends`. */
function streamOf(chunks, ends = true) {
  return new ReadableStream({
    start(controller) {
      for (const chunk of chunks) controller.enqueue(new Uint8Array(Buffer.from(chunk)));
      if (ends) controller.close();
    },
  });
}

const part = (disposition, text = '', more = '') =>
  `--B\r\nContent-Disposition: form-data; ${disposition}\r\n${more}\r\n${text}\r\n`;
const END = '--B--\r\n';
const latin1 = (text) => Buffer.from(text, 'latin1');
const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);

async function entries(request, options) {
  const list = [...(await readRequest(request, options))];
  return Promise.all(
    list.map(async ([key, value]) =>
      typeof value === 'string' ? [key, value] : [key, value.name, await value.text()],
    ),
  );
}

async function refusal(request, options) {
  const error = await readRequest(request, options).then(
    () => 'accepted',
    (reason) => reason,
  );
  expect(error).toBeInstanceOf(RequestError);
  return `${error.status} ${error.message}`;
}

describe('where the data comes from', () => {
  const query = '?q=1';

  it('is the query when there is no body, whatever the headers say', async () => {
    expect(await entries(new Request('http://localhost/?a=1&a=%C3%A9+b#c?d'))).toEqual([
      ['a', '1'],
      ['a', 'é b'],
    ]);
    expect(await entries(new Request('http://localhost/#?a=1'))).toEqual([]);
    for (const type of [JSON_TYPE, 'text/plain', 'multipart/form-data']) {
      expect(await entries(post(type, streamOf(['']), { query }))).toEqual([['q', '1']]);
    }
  });

  it.each([[{ a: 1 }], [[1]], ['text'], [null], [0]])('is the JSON body alone: %j', async (value) => {
    expect(await readRequest(post('Application/Vnd.API+json; v=1', JSON.stringify(value), { query }))).toEqual(value);
  });

  it('is a form and the query, where the body wins in any spelling', async () => {
    const query = '?a=0&tags[]=x&user.name=x&user[id]=7&rows[1][n]=x&box=x&flat[x]=x&page=2';
    const form = await readRequest(post(FORM, 'a=1&tags=t&user[name]=ann&rows[0][n]=1&box[w]=2&flat=3', { query }));
    expect(decodeURIComponent(String(form))).toBe(
      'a=1&tags=t&user[name]=ann&rows[0][n]=1&box[w]=2&flat=3&user[id]=7&page=2',
    );
    const upload = post(MULTI, part('name="a"; filename="a.txt"', 'hi') + END, { query: '?a=0&q=1' });
    expect(await entries(upload)).toEqual([
      ['a', 'a.txt', 'hi'],
      ['q', '1'],
    ]);
  });

  it('is restricted by `from`, and can be read again', async () => {
    const request = post(FORM, 'a=1', { query });
    expect(await entries(request, { from: 'query' })).toEqual([['q', '1']]);
    expect(request.bodyUsed).toBe(false);
    expect(await entries(request)).toEqual([
      ['a', '1'],
      ['q', '1'],
    ]);
    expect(await entries(request, { from: 'body' })).toEqual([['a', '1']]);
    expect(await entries(new Request('http://localhost/?q=1'), { from: 'body' })).toEqual([]);
  });
});

describe('text', () => {
  const text = '{"a":"é"}';
  it.each([
    ['a UTF-8 mark', JSON_TYPE, Buffer.from(`\ufeff${text}`)],
    ['a UTF-16 mark', JSON_TYPE, Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['a big-endian mark', JSON_TYPE, Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['a charset', `${JSON_TYPE};Charset="ISO-8859-1"`, latin1(text)],
    ['a character cut between chunks', JSON_TYPE, streamOf([...Buffer.from(text)].map((byte) => [byte]))],
  ])('is read with %s', async (_, type, body) => {
    expect(await readRequest(post(type, body))).toEqual({ a: 'é' });
  });

  it('is read in the charset of a form, or of a part', async () => {
    expect(await entries(post(`${FORM}; charset=gbk`, '%D6%D0=%CE%C4+%2B=&&b'))).toEqual([
      ['中', '文 +='],
      ['b', ''],
    ]);
    expect(await entries(post(FORM, '\ufeffa=é'))).toEqual([['a', 'é']]);
    const body = latin1(
      part('name=a', '\xd6\xd0', 'Content-Type: text/plain; charset=gbk\r\n') + part('name="\xe9"', '\xe8') + END,
    );
    expect(await entries(post(`${MULTI}; charset=latin1`, body))).toEqual([
      ['a', '中'],
      ['é', 'è'],
    ]);
  });

  it.each([
    ['gzip', gzipSync],
    ['deflate', deflateSync],
    ['br', brotliCompressSync],
    ['identity', Buffer.from],
  ])('is unzipped from %s', async (name, zip) => {
    expect(await readRequest(post(JSON_TYPE, zip(text), { 'content-encoding': name }))).toEqual({ a: 'é' });
    expect(await entries(post(MULTI, zip(part('name=a', '1') + END), { 'content-encoding': name }))).toEqual([
      ['a', '1'],
    ]);
  });
});

describe('multipart', () => {
  it.each([
    ['filename="отчёт 日本.txt"', 'отчёт 日本.txt'],
    ['filename="a%22b;c%20.txt"', 'a"b;c%20.txt'],
    ['filename="a\\"b.txt"', 'a"b.txt'],
    ['filename="x"; filename*=UTF-8\'\'%E6%97%A5.txt', '日.txt'],
    ['filename="C:\\Users\\ann\\a.txt"', 'a.txt'],
    ['filename="../../a.txt"', 'a.txt'],
    ['filename=".."', ''],
    ['filename=""', ''],
  ])('reads %s', async (parameter, name) => {
    expect(await entries(post(MULTI, part(`name="f"; ${parameter}`, 'x') + END))).toEqual([['f', name, 'x']]);
  });

  it('refuses a flood of parts that waited behind a large one', async () => {
    const body = part('name=a', 'x'.repeat(100_000)) + part('name=a').repeat(50_000) + END;
    expect(await refusal(post(MULTI, body), { limits: { fields: 5 } })).toMatch(/^413 .* 5 fields/);
  });

  it('cuts no long field, and takes a form with no parts', async () => {
    const long = 'x'.repeat(5_000_000);
    expect((await readRequest(post(MULTI, part('name=a', long) + END))).get('a') === long).toBe(true);
    expect(await entries(post(MULTI, END))).toEqual([]);
  });

  const value = fc.string({
    unit: fc.constantFrom('a', 'é', '\r\n', '-', '--C', '\r\n--', 'x'.repeat(20_000)),
    maxLength: 4,
  });
  const fields = fc.array(fc.tuple(fc.constantFrom('a', 'b[]', '名'), value, fc.boolean()), { maxLength: 4 });
  const bodyOf = (list) =>
    list.map(([key, text, isFile]) => part(`name="${key}"${isFile ? '; filename="f"' : ''}`, text)).join('') + END;
  function cut(text, sizes) {
    const bytes = Buffer.from(text);
    const chunks = [];
    for (let at = 0; at < bytes.length; at += chunks.at(-1).length) {
      chunks.push(bytes.subarray(at, at + (chunks.length < 300 ? sizes[chunks.length % sizes.length] : 30_000)));
    }
    return streamOf(chunks);
  }
  const sizes = fc.array(fc.constantFrom(1, 2, 3, 7, 50, 17_000, 100_000), { minLength: 1, maxLength: 4 });

  it('gives back what was sent, wherever the chunks end', async () => {
    const property = fc.asyncProperty(fields, sizes, async (list, sizes) => {
      const expected = list.map(([key, text, isFile]) => (isFile ? [key, 'f', text] : [key, text]));
      expect(await entries(post(MULTI, cut(bodyOf(list), sizes)))).toEqual(expected);
    });
    await fc.assert(property, { seed: 3, numRuns: 400, timeout: 20_000, endOnFailure: true });
  });

  it('answers a damaged body with a form or a RequestError', async () => {
    const piece = fc.constantFrom(
      '--B',
      '\r\n',
      '\r\n--B\r\n',
      '\r\n\r\n',
      '--',
      '-',
      END,
      part('name=a', '1'),
      part('name=f; filename=f', 'x'.repeat(20_000)),
      part('name="'),
      'Content-Disposition: form-data; name=b',
      'x'.repeat(20_000),
    );
    const seen = new Set();
    const property = fc.asyncProperty(
      fc.array(piece, { maxLength: 8 }),
      fc.boolean(),
      sizes,
      async (pieces, ends, sizes) => {
        const outcome = await readRequest(post(MULTI, cut(`${pieces.join('')}${ends ? END : 'x'}`, sizes))).catch(
          (error) => error,
        );
        expect(outcome instanceof FormData || outcome instanceof RequestError).toBe(true);
        seen.add(outcome.status);
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 1500, timeout: 20_000, endOnFailure: true });
    expect(seen).toEqual(new Set([undefined, 400]));
  });
});

describe('a request that cannot be read', () => {
  const gzip = { 'content-encoding': 'gzip' };
  // biome-ignore format: one request a row
  it.each([
    [/^400 The body is not valid JSON/, JSON_TYPE, '{"a":'],
    [/^400 The body is not valid JSON( at position 7)?\.$/, JSON_TYPE, '{"a":1 secret}'],
    [/^400 .* not valid UTF-8/, JSON_TYPE, latin1('"\xff"')],
    [/^400 .* more than 256 levels/, JSON_TYPE, nested(257)],
    [/^400 .* more than 32 levels/, FORM, `a${'[b]'.repeat(32)}=1`],
    [/^400 .* more than 32 levels/, MULTI, part(`name=a${'.b'.repeat(32)}`) + END],
    [/^400 .* needs a boundary/, 'multipart/form-data', END],
    [/^400 .* closing boundary/, MULTI, part('name=f; filename=f', 'cut')],
    [/^400 .* closing boundary/, MULTI, 'no boundary here'],
    [/^400 .* with a name/, MULTI, part('filename=f') + END],
    [/^400 .* with a name/, MULTI, part(`name="${'a'.repeat(20_000)}"`) + END],
    [/^400 .* with a name/, MULTI, `--B\r\nno head\r\n${END}`],
    [/^400 .* cannot be unzipped/, JSON_TYPE, '{}', gzip],
    [/^400 .* cannot be unzipped/, JSON_TYPE, gzipSync('{}').subarray(0, 15), gzip],
    [/^400 .* shorter than its Content-Length of 9/, JSON_TYPE, '{}', { 'content-length': '9' }],
    [/^400 .* longer than its Content-Length of 1/, JSON_TYPE, '{}', { 'content-length': '1' }],
    [/^400 The Content-Length "-1"/, JSON_TYPE, '{}', { 'content-length': '-1' }],
    [/^413 .* 4194304 bytes once it is unzipped/, JSON_TYPE, gzipSync(Buffer.alloc(20_000_000)), gzip],
    [/^413 .* 10000 fields/, FORM, `${'a=1&'.repeat(10_000)}a=1`],
    [/^415 The Content-Type "text\/plain"/, 'text/plain', '{}'],
    [/^415 The body has no Content-Type/, undefined, '{}'],
    [/^415 The charset "klingon"/, `${JSON_TYPE}; charset=klingon`, '{}'],
    [/^415 The Content-Encoding "constructor"/, JSON_TYPE, '{}', { 'content-encoding': 'constructor' }],
  ])('is refused: %s', async (message, type, body, headers = {}) => {
    expect(await refusal(post(type, body, headers))).toMatch(message);
  });

  it.each([
    [/^413 .* 4194304 bytes/, JSON_TYPE, '', {}, { 'content-length': '4194305' }],
    [/^413 .* 33554432 bytes/, MULTI, '', {}, { 'content-length': '33554433' }],
    [/^413 .* 4 bytes/, JSON_TYPE, '[1,2,', { body: 4 }],
    [/^413 .* 2 fields/, FORM, 'a&b&c&d', { fields: 2 }],
    [/^413 .* 2 fields/, MULTI, part('name=a').repeat(4), { fields: 2 }],
    [/^413 .* 100 files/, MULTI, part('name=a; filename=a').repeat(102), {}],
  ])('is refused before its body ends: %s', async (message, type, start, limits, headers = {}) => {
    expect(await refusal(post(type, streamOf([start], false), headers), { limits })).toMatch(message);
  });

  it('is not one that is exactly at a limit', async () => {
    const limits = { body: 7, fields: 2, files: 1, depth: 2, multipart: undefined };
    expect(await readRequest(post(JSON_TYPE, '[[],[]]'), { limits })).toEqual([[], []]);
    expect(await readRequest(post(JSON_TYPE, '["\\"[[{{"]'), { limits: { depth: 1 } })).toEqual(['"[[{{']);
    expect(await readRequest(post(JSON_TYPE, nested(256)))).toHaveLength(1);
    expect(await entries(post(FORM, 'a.b&c=1'), { limits })).toHaveLength(2);
    const untouched = part('name=b; filename=""');
    expect(await entries(post(MULTI, part('name=a; filename=a') + untouched + END), { limits })).toHaveLength(2);
    expect(await refusal(post(FORM, 'a&b', { query: '?c' }), { limits })).toMatch(/^413 .* 2 fields/);
    expect(await refusal(new Request('http://localhost/?a[b][c]=1'), { limits })).toMatch(/^400 .* 2 levels/);
  });

  it('rejects when it is aborted, or its stream breaks, or was read', async () => {
    const controller = new AbortController();
    const waiting = refusal(post(JSON_TYPE, streamOf(['{'], false), { signal: controller.signal }));
    controller.abort();
    expect(await waiting).toMatch(/^400 .* aborted/);
    expect(await refusal(post(JSON_TYPE, '{}', { signal: AbortSignal.abort() }))).toMatch(/^400 .* aborted/);
    const broken = new ReadableStream({ pull: (stream) => stream.error(new Error('reset')) });
    expect(await refusal(post(MULTI, broken))).toMatch(/^400 .* aborted/);
    const used = post(JSON_TYPE, '{}');
    await used.text();
    expect(await refusal(used)).toMatch(/^400 .* already read/);
  });
});

it('names a mistake of the caller', async () => {
  for (const options of [
    { from: 'params' },
    { limits: { body: '1mb' } },
    { limits: { file: 1 } },
    { limits: { depth: -1 } },
  ]) {
    await expect(readRequest(post(JSON_TYPE, '{}'), options)).rejects.toThrow(DefinitionError);
  }
  for (const request of [undefined, {}]) await expect(readRequest(request)).rejects.toThrow(/Expected a request/);
});
