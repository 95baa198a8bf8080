import { once } from 'node:events';
import type { Io } from '@org/gcli';

/** Writes to stdout, and waits while a slow reader catches up. */
export async function print(text: string, { stdout }: Io): Promise<void> {
  if (!stdout.write(text)) await once(stdout, 'drain');
}
