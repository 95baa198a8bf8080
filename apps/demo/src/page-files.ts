import { readFile } from 'node:fs/promises';

// This file lies directly in src/ and is built directly into dist/, so the path holds for both.
const FOLDER = new URL('../dist/page/', import.meta.url);

const FILES = [
  ['/', 'index.html', 'text/html'],
  ['/main.js', 'main.js', 'text/javascript'],
  ['/style.css', 'style.css', 'text/css'],
  ['/icon.svg', 'icon.svg', 'image/svg+xml'],
] as const;

/** The built files of the page that `serve` shows, each with its URL path. */
export function readPageFiles(): Promise<{ path: string; type: string; body: string }[]> {
  return Promise.all(
    FILES.map(async ([path, name, type]) => ({ path, type, body: await readFile(new URL(name, FOLDER), 'utf8') })),
  );
}
