import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { root, sourceFiles } from '@org/scripts/workspace';
import { Folder } from './folder.js';

export async function commitAll(repository: Folder): Promise<void> {
  await repository.run('git', 'add', '--all');
  await repository.run('git', 'commit', '--allow-empty', '--message', 'Snapshot');
}

/** A new git repository with the working tree's files, committed or not. Nothing is installed or built in it. */
export async function copyRepository(): Promise<Folder> {
  const copy = new Folder();
  for (const path of sourceFiles()) cpSync(join(root, path), join(copy.path, path));
  await copy.run('git', 'init', '--initial-branch=main');
  const settings = {
    'user.name': 'test',
    'user.email': 'test@example.com',
    'commit.gpgsign': 'false',
    'tag.gpgsign': 'false',
  };
  for (const setting of Object.entries(settings)) await copy.run('git', 'config', ...setting);
  await commitAll(copy);
  return copy;
}
