import { createColor } from '@org/color';
import { sanitize } from '@org/color/text';
import type { Io } from '@org/gcli';
import type { Note } from '../read/record.js';

/** Makes a `Note` about a file, which goes to stderr unless `log` takes it. */
export function noteAbout(file: string, io: Io, log = (line: string): unknown => io.stderr.write(`${line}\n`)): Note {
  return (message) => {
    const { color } = createColor({ io, stream: 'stderr' });
    log(`${color.yellow('Note:')} ${sanitize(`${file}: ${message}`)}`);
  };
}
