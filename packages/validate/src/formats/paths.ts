import type { Check } from './check.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: Windows allows none in a name
const WINDOWS_PATH = /^(?:[a-z]:|\\\\[\w.$-]+)\\[^/:*?"<>|\0-\x1f]*$/i;

/** What the path leads to. Outside Node, and where it cannot be reached, that is nothing. */
function entryAt(path: string): { isFile(): boolean; isDirectory(): boolean } | undefined {
  try {
    // Without `bigint`, the stat of a pipe leaves Node unable to resolve symlinks, and so to load modules under pnpm.
    return globalThis.process?.getBuiltinModule('node:fs').statSync(path, { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isUnixPath: Check = (text) => text[0] === '/' && !text.includes('\0');
export const isWinPath: Check = (text) => WINDOWS_PATH.test(text) && !text.includes('\\\\', 2);
export const isFilePath: Check = (text) => entryAt(text)?.isFile() === true;
export const isDirPath: Check = (text) => entryAt(text)?.isDirectory() === true;
export const pathExists: Check = (text) => entryAt(text) !== undefined;
