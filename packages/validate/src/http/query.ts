import { splitFormKey } from '../form/keys.js';
import { checkForm, type Form } from './form.js';
import type { Limits } from './options.js';

export function readQuery(url: string, limits: Limits): URLSearchParams {
  const query = /^[^?#]*(\?[^#]*)/.exec(url)?.[1];
  return checkForm(new URLSearchParams(query), limits);
}

/** The paths that lead to a key's value, whatever its spelling, as far as the first list: `a`, `a.b` for `a[b][0][c]`. */
function pathsOf(key: string): string[] {
  const [first = '', ...rest] = splitFormKey(key);
  const paths = [first];
  for (const segment of rest) {
    if (/^\d*$/.test(segment)) break;
    paths.push(`${paths.at(-1)}.${segment}`);
  }
  return paths;
}

/** Adds to the body each field of the query that would not replace, repeat or extend one of the body's. */
export function mergeQuery(body: Form, query: URLSearchParams, limits: Limits): Form {
  if (query.size === 0) return body;
  const names = new Set([...query.keys()].map((key) => pathsOf(key)[0]));
  const values = new Set<string>();
  const ways = new Set<string>();
  const merged = body instanceof URLSearchParams ? new URLSearchParams() : new FormData();
  for (const [key, value] of body) {
    merged.append(key, value as string);
    const paths = pathsOf(key);
    if (!names.has(paths[0])) continue;
    values.add(paths.at(-1) as string);
    for (const path of paths) ways.add(path);
  }
  for (const [key, value] of query) {
    const paths = pathsOf(key);
    if (!ways.has(paths.at(-1) as string) && !paths.some((path) => values.has(path))) merged.append(key, value);
  }
  return checkForm(merged, limits);
}
