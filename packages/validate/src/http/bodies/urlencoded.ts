import { checkFieldCount, checkForm } from '../form.js';
import type { Limits } from '../options.js';
import { decodeBody, percentDecode } from './charset.js';
import { type BodyParser, joined } from './parser.js';

const AMPERSAND = 0x26;

/** `URLSearchParams` reads every `%XX` as UTF-8, so other charsets are decoded here. */
function parseLegacy(bytes: Buffer, encoding: string): URLSearchParams {
  const form = new URLSearchParams();
  for (const [, key = '', value = ''] of bytes
    .toString('latin1')
    .replaceAll('+', ' ')
    .matchAll(/(?=[^&])([^&=]*)=?([^&]*)/g)) {
    form.append(percentDecode(key, encoding), percentDecode(value, encoding));
  }
  return form;
}

export function urlencodedParser(encoding: string, limits: Limits): BodyParser {
  const chunks: Uint8Array[] = [];
  let separators = 0;
  return {
    limit: limits.body,
    write(chunk) {
      for (let at = chunk.indexOf(AMPERSAND); at !== -1; at = chunk.indexOf(AMPERSAND, at + 1)) {
        checkFieldCount(++separators, limits);
      }
      chunks.push(chunk);
    },
    end() {
      const bytes = joined(chunks.splice(0));
      const isUnicode = encoding.startsWith('utf-');
      return checkForm(
        isUnicode ? new URLSearchParams(decodeBody(bytes, encoding)) : parseLegacy(bytes, encoding),
        limits,
      );
    },
  };
}
