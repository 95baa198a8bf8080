import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '@org/scripts/workspace';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    /** Where `npm run pack` wrote, and the commands that it printed. */
    packed: { folder: string; commands: string[] };
  }
}

export default function packOnce(project: TestProject): () => void {
  const folder = mkdtempSync(join(tmpdir(), 'orgkit tarballs-'));
  const printed = execFileSync('npm', ['run', '--silent', 'pack', '--', folder], { cwd: root, encoding: 'utf8' });
  project.provide('packed', { folder, commands: printed.trim().split('\n\n') });
  return () => rmSync(folder, { recursive: true });
}
