import { isUtf8 } from 'node:buffer';
import { parseHeaderValue } from '../header-value.js';
import { RequestError } from '../request-error.js';
import { encodingOf, percentDecode } from './charset.js';

/** What the headers of one part of a multipart body say. */
export interface PartHead {
  name: string;
  /** Set for a file, and empty for a file input that was left untouched. */
  fileName: string | undefined;
  type: string;
  charset: string | undefined;
}

/** Browsers send names in the form's charset, with a quote and the line breaks as `%22`, `%0D` and `%0A`. */
function decodeName(latin1: string, encoding: string): string {
  const bytes = Buffer.from(latin1, 'latin1');
  const text =
    encoding !== 'utf-8' ? new TextDecoder(encoding).decode(bytes) : isUtf8(bytes) ? bytes.toString() : latin1;
  return text.replace(/%22|%0D|%0A/g, decodeURIComponent);
}

function fileNameOf(parameters: Map<string, string>, encoding: string): string | undefined {
  const [, charset, extended] = /^([^']+)'[^']*'(.*)$/.exec(parameters.get('filename*') ?? '') ?? [];
  const plain = parameters.get('filename');
  const path = extended ? percentDecode(extended, encodingOf(charset)) : plain && decodeName(plain, encoding);
  // Folders are dropped, so that a name that is joined to a path stays inside it.
  const name = path?.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  return name === '.' || name === '..' ? '' : name;
}

export function readPartHead(headers: Record<string, string[] | undefined>, encoding: string): PartHead {
  const { value, parameters } = parseHeaderValue(headers['content-disposition']?.[0] ?? '');
  const name = parameters?.get('name');
  if (value !== 'form-data' || !parameters || name === undefined) throw namelessPart();
  const type = parseHeaderValue(headers['content-type']?.[0] ?? '');
  return {
    name: decodeName(name, encoding),
    fileName: fileNameOf(parameters, encoding) ?? (type.value === 'application/octet-stream' ? '' : undefined),
    type: type.value,
    charset: type.parameters?.get('charset'),
  };
}

export function namelessPart(): RequestError {
  return new RequestError(
    400,
    'A part of the multipart body has no "Content-Disposition: form-data" header with a name.',
  );
}
