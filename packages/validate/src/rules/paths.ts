import * as is from '../formats/index.js';
import type { Rule } from './definition.js';
import { format } from './format.js';

/** The same rule, but not asked when the schema is built, since the disk may change before it is used. */
function onDisk<Format extends Rule>(rule: Format): Format {
  const build: Rule['build'] = (args, field) => ({ ...rule.build(args, field), volatile: true });
  return { ...rule, build };
}

export const pathRules = [
  format(['unixPath'], 'be a Unix path', is.isUnixPath),
  format(['winPath'], 'be a Windows path', is.isWinPath),
  onDisk(format(['filePath'], 'be the path of a file that exists', is.isFilePath)),
  onDisk(format(['dirPath'], 'be the path of a folder that exists', is.isDirPath)),
  onDisk(format(['pathExists'], 'be a path that exists', is.pathExists)),
] as const;
