import { DefinitionError } from '@org/goutil/internal';

/** How much a request may hold. `Infinity` lifts a limit. */
export interface RequestLimits {
  /** Bytes of a JSON or urlencoded body, before and after it is unzipped. The default is 4 MiB. */
  body?: number | undefined;
  /** Bytes of a multipart body, before and after it is unzipped. The default is 32 MiB. */
  multipart?: number | undefined;
  /** Files in a multipart body. The default is 100. */
  files?: number | undefined;
  /** Fields in a query or a form. The default is 10,000. */
  fields?: number | undefined;
  /** Levels of nesting. The default is 32 for form keys and 256 for JSON. */
  depth?: number | undefined;
}

/** Options of `readRequest`. */
export interface ReadOptions {
  /** Reads only that part of the request. */
  from?: 'body' | 'query' | undefined;
  limits?: RequestLimits | undefined;
}

export type Limits = Record<'body' | 'multipart' | 'files' | 'fields' | 'formDepth' | 'jsonDepth', number>;

const NAMES = ['body', 'multipart', 'files', 'fields', 'depth'];
const MIB = 1024 * 1024;
const DEFAULTS: Limits = {
  body: 4 * MIB,
  multipart: 32 * MIB,
  files: 100,
  fields: 10_000,
  formDepth: 32,
  jsonDepth: 256,
};

/** The limits that apply. A mistake in the options throws, since a limit such as `'1mb'` would limit nothing. */
export function resolveLimits({ from, limits }: ReadOptions): Limits {
  if (from !== undefined && from !== 'body' && from !== 'query') {
    throw new DefinitionError(`The option "from" must be "body" or "query", not "${from}".`, { option: 'from' });
  }
  if (!limits) return DEFAULTS;
  const resolved = { ...DEFAULTS };
  for (const [name, value] of Object.entries(limits)) {
    if (!NAMES.includes(name)) {
      throw new DefinitionError(`"${name}" is not a limit. The limits are ${NAMES.join(', ')}.`, { option: 'limits' });
    }
    if (value === undefined) continue;
    if (typeof value !== 'number' || !(value >= 0)) {
      throw new DefinitionError(`The limit "${name}" must be a number from 0 up, not "${value}".`, {
        option: 'limits',
      });
    }
    if (name === 'depth') resolved.formDepth = resolved.jsonDepth = value;
    else resolved[name as keyof Limits] = value;
  }
  return resolved;
}
