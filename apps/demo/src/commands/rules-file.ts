import type { Io } from '@org/gcli';
import { fileSource, type Source } from '../read/source.js';
import { Refusal } from '../refusal.js';
import type { Definition } from '../rules/definition.js';
import { loadRules } from '../rules/load.js';
import { quoted, quotedList } from '../wording.js';
import { userPath } from '../working-folder.js';
import { noteAbout } from './notes.js';

/** Loads the file of `--rules`. */
export async function openRules(file: string, io: Io): Promise<{ source: Source; definition: Definition }> {
  const source = fileSource(file, userPath(file, io.env));
  return { source, definition: await loadRules(source, noteAbout(file, io)) };
}

/** Refuses a `--scene` that the rules lack. */
export function requireScene({ scenes = {} }: Definition, scene: string | undefined): void {
  if (scene === undefined || Object.hasOwn(scenes, scene)) return;
  const known = Object.keys(scenes);
  throw new Refusal(
    `The rules have no scene ${quoted(scene)}. They have ${quotedList(known) || 'no "scenes" at all'}.`,
  );
}
