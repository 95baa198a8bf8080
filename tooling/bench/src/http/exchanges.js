/** @import { Exchange } from './client.js' */
import { isDeepStrictEqual } from 'node:util';
import { gzipSync } from 'node:zlib';
import { casesOf } from '../validation/workloads.js';

const JSON_TYPE = { 'content-type': 'application/json' };
const ZIPPED = { ...JSON_TYPE, 'content-encoding': 'gzip' };
const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
const MULTIPART = { 'content-type': 'multipart/form-data; boundary=B' };
const BOMB = gzipSync(' '.repeat(1_000_000));

/** @type {(data: unknown) => Exchange['isRight']} */
const gives = (data) => (status, answer) => status === 200 && isDeepStrictEqual(answer, data);
/** @type {(wanted: number, words: string) => Exchange['isRight']} */
const refuses = (wanted, words) => (status, answer) => status === wanted && answer.detail.includes(words);
/** @type {(fields: string) => Exchange['isRight']} */
const faults = (fields) => (status, answer) =>
  status === 422 && answer.errors.map((/** @type {{ field: string }} */ { field }) => field).join() === fields;
/** @type {(name: string, text: unknown) => string} */
const part = (name, text) => `--B\r\nContent-Disposition: form-data; name=${name}\r\n\r\n${text}\r\n`;

/**
 * Valid JSON. A server that only parses it sends it back as it came.
 * @param {'signup' | 'order'} workload
 * @param {boolean} isCleaned
 * @returns {Exchange[]}
 */
export function validJson(workload, isCleaned) {
  return casesOf(workload).map(({ input, expected }) => ({
    headers: JSON_TYPE,
    body: JSON.stringify(input),
    isRight: gives(isCleaned ? expected : input),
  }));
}

/**
 * Each signup in six good requests and ten bad ones.
 * @returns {Exchange[]}
 */
export function mixed() {
  return casesOf('signup').flatMap(({ input, expected }, index) => {
    const json = JSON.stringify(input);
    const form = String(new URLSearchParams(/** @type {Record<string, string>} */ (input)));
    const parts = Object.entries(input)
      .map(([name, value]) => part(name, value))
      .join('');
    const upload = (/** @type {string} */ content) => `${parts}${part('note; filename=a.txt', content)}--B--\r\n`;
    return [
      { headers: JSON_TYPE, body: json, isRight: gives(expected) },
      { headers: ZIPPED, body: gzipSync(json), isRight: gives(expected) },
      { headers: FORM, body: form, isRight: gives(expected) },
      { headers: FORM, body: `${form}&__proto__[a]=1&k${index}[99999999]=1`, isRight: gives(expected) },
      { query: `?${form}`, isRight: gives(expected) },
      // JSON writes a file as {}.
      { headers: MULTIPART, body: upload('text '.repeat(400)), isRight: gives({ ...Object(expected), note: {} }) },
      { headers: MULTIPART, body: upload('\0\0'), isRight: faults('note') },
      { headers: JSON_TYPE, body: JSON.stringify({ ...input, email: 'a@', age: '7' }), isRight: faults('email,age') },
      { headers: JSON_TYPE, body: json.slice(0, 1 + (index % 100)), isRight: refuses(400, 'not valid JSON') },
      { headers: JSON_TYPE, body: '['.repeat(300), isRight: refuses(400, 'levels deep') },
      { headers: FORM, body: `a${'[b]'.repeat(40)}=1`, isRight: refuses(400, 'levels deep') },
      { headers: MULTIPART, body: parts, isRight: refuses(400, 'closing boundary') },
      { headers: { 'content-type': 'multipart/form-data' }, body: parts, isRight: refuses(400, 'needs a boundary') },
      {
        headers: { 'content-type': `application/json; charset=x${index}` },
        body: json,
        isRight: refuses(415, 'charset'),
      },
      { headers: JSON_TYPE, body: json.padEnd(30_000), isRight: refuses(413, 'larger') },
      { headers: ZIPPED, body: BOMB, isRight: refuses(413, 'unzipped') },
    ];
  });
}
