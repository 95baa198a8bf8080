import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Io } from '@org/goutil/internal/terminal';

/** Writes a file, makes its folder if need be, and says so. */
export async function saveFile(path: string, text: string, io: Io): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, text);
  const { sanitize } = await import('@org/color/text');
  io.stdout.write(`Wrote ${sanitize(path)}\n`);
}
