import { parseHeaderValue } from '../header-value.js';
import type { Limits } from '../options.js';
import { quoted, RequestError } from '../request-error.js';
import type { Source } from '../sources/source.js';
import { encodingOf } from './charset.js';
import { checkValueDepth, JsonParser } from './json.js';
import { multipartParser } from './multipart.js';
import { formOfParsed } from './parsed-form.js';
import type { BodyParser } from './parser.js';
import { BodyStream, checkSize } from './stream.js';
import { urlencodedParser } from './urlencoded.js';

const URLENCODED = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data';

/** A stream can be read once, so a request keeps its body for the next reader. */
const BODY = Symbol.for('@org/validate.body.v1');

function isJson(type: string): boolean {
  return type === 'application/json' || type.endsWith('+json');
}

function parserFor(contentType: string, limits: Limits): BodyParser {
  const { value: type, parameters } = parseHeaderValue(contentType);
  if (!isJson(type) && type !== URLENCODED && type !== MULTIPART) {
    const fault = type ? `The Content-Type ${quoted(type)} is not supported` : 'The body has no Content-Type';
    throw new RequestError(415, `${fault}. Send application/json, ${URLENCODED} or ${MULTIPART}.`);
  }
  const encoding = encodingOf(parameters?.get('charset'));
  if (type === MULTIPART) return multipartParser(parameters?.get('boundary'), encoding, limits);
  return type === URLENCODED ? urlencodedParser(encoding, limits) : new JsonParser(encoding, limits);
}

async function readParsed(source: Source, contentType: string, limits: Limits): Promise<unknown> {
  const { parsed } = source;
  const type = parseHeaderValue(contentType).value;
  // A parser for raw bytes or text has left the real parsing to do.
  if (parsed instanceof Uint8Array || (typeof parsed === 'string' && !isJson(type))) {
    const bytes = typeof parsed === 'string' ? Buffer.from(parsed) : parsed;
    if (bytes.length === 0) return undefined;
    const parser = parserFor(contentType, limits);
    checkSize(bytes.length, parser.limit);
    parser.write(bytes);
    return parser.end();
  }
  checkSize(Number(source.header('content-length')), type === MULTIPART ? limits.multipart : limits.body);
  if (type === URLENCODED || type === MULTIPART) return formOfParsed(Object(parsed), limits);
  checkValueDepth(parsed, limits.jsonDepth);
  return parsed;
}

/** The value of a JSON body, the entries of a form, or `undefined` if there is no body. */
export function readBody(source: Source, limits: Limits): Promise<unknown> {
  const contentType = source.header('content-type') ?? '';
  const keeper = source.raw as { [BODY]?: Promise<unknown> };
  keeper[BODY] ??=
    source.parsed === undefined
      ? new Promise((resolve, reject) => new BodyStream(source, () => parserFor(contentType, limits), resolve, reject))
      : readParsed(source, contentType, limits);
  return keeper[BODY];
}
