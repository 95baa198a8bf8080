import { DefinitionError, readKey, splitPath, writeKey } from '@org/goutil/internal';
import type { FilteredData } from '../types/filtered-data.js';
import type { CheckedFilters } from '../types/rule-string.js';
import { Failure, parseSteps, runSteps, type Step } from './steps.js';

/** One value that a filtration could not take. */
export interface FilterIssue {
  /** The path as text, such as `tags.2`. The root is `input`. */
  field: string;
  path: (string | number)[];
  /** The first name of the filter, or `array` or `object` where a path leads through a value of another kind. */
  rule: string;
  message: string;
}

/** The filtered data, or an issue for each value that failed. */
export type FiltrationResult<Data> = { ok: true; data: Data } | { ok: false; issues: FilterIssue[] };

/** Filters for the paths of an object or a list. */
export interface Filtration<Rules = Record<string, string>> {
  /** Copies what it changes, keeps the other keys, and skips absent and `null` values. */
  run<Data>(data: Data): FiltrationResult<FilteredData<Rules, Data>>;
}

interface PathNode {
  steps: Step[];
  children: Map<string, PathNode>;
}

const INDEX = /^(?:0|[1-9]\d*)$/;

function buildTree(rules: Readonly<Record<string, string>>): PathNode {
  if (typeof rules !== 'object' || rules === null || Array.isArray(rules)) {
    throw new DefinitionError('A filtration takes an object of paths and rule strings.');
  }
  const root: PathNode = { steps: [], children: new Map() };
  for (const [field, text] of Object.entries(rules)) {
    let node = root;
    for (const key of splitPath(field)) {
      const child = node.children.get(key) ?? { steps: [], children: new Map() };
      node.children.set(key, child);
      node = child;
    }
    node.steps = parseSteps(text, field);
  }
  return root;
}

function report(issues: FilterIssue[], path: FilterIssue['path'], { filter, describe }: Failure): void {
  const field = path.length === 0 ? 'input' : path.join('.');
  issues.push({ field, path: [...path], rule: filter, message: describe(field) });
}

/** A wrong kind fails rather than being skipped, or a client could slip a value past its filters. */
function checkKind({ children }: PathNode, value: unknown): Failure | undefined {
  const takesList = [...children.keys()].every((key) => key === '*' || INDEX.test(key));
  if (Array.isArray(value) ? takesList : typeof value === 'object' && value !== null) return undefined;
  const wanted = takesList ? 'a list or an object' : 'an object';
  return new Failure(takesList ? 'array' : 'object', (field) => `${field} must be ${wanted}.`);
}

function copyWith(original: object, changes: Map<string | number, unknown>): object {
  const copy = Array.isArray(original) ? [...original] : { ...original };
  for (const [key, value] of changes) writeKey(copy, key, value);
  // The prototype comes last, so that no setter of a class runs.
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(original));
}

function filterChildren(node: PathNode, value: unknown, path: FilterIssue['path'], issues: FilterIssue[]): unknown {
  if (node.children.size === 0) return value;
  const wrongKind = checkKind(node, value);
  if (wrongKind) {
    report(issues, path, wrongKind);
    return undefined;
  }
  const original = value as object;
  const isList = Array.isArray(original);
  const changes = new Map<string | number, unknown>();
  const visit = (child: PathNode, key: string | number): void => {
    const before = changes.has(key) ? changes.get(key) : readKey(original, key);
    path.push(key);
    const after = filterValue(child, before, path, issues);
    path.pop();
    if (!Object.is(before, after)) changes.set(key, after);
  };
  const each = node.children.get('*');
  if (each) for (const key of isList ? original.keys() : Object.keys(original)) visit(each, key);
  for (const [key, child] of node.children) if (child !== each) visit(child, isList ? Number(key) : key);
  return changes.size === 0 ? original : copyWith(original, changes);
}

/** A value that fails becomes `undefined`, so that later filters skip it. */
function filterValue(node: PathNode, value: unknown, path: FilterIssue['path'], issues: FilterIssue[]): unknown {
  if (value === undefined || value === null) return value;
  const result = runSteps(node.steps, value);
  if (result instanceof Failure) {
    report(issues, path, result);
    return undefined;
  }
  return result === undefined || result === null ? result : filterChildren(node, result, path, issues);
}

/** Parses filters for paths such as `address.city` and `tags.*`. A parent's filters run before its children's. */
export function filtration<const Rules extends Record<string, string>>(
  rules: { [Path in keyof Rules]: CheckedFilters<Rules[Path]> },
): Filtration<Rules> {
  const root = buildTree(rules as Record<string, string>);
  const run = (input: unknown): FiltrationResult<unknown> => {
    const issues: FilterIssue[] = [];
    const data = filterChildren(root, input, [], issues);
    return issues.length === 0 ? { ok: true, data } : { ok: false, issues };
  };
  return { run } as Filtration<Rules>;
}
