import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tool } from '../bootstrap/tools.js';
import { packages, withSiblings } from '../workspace.js';

/** @param {string} path */
const quoted = (path) =>
  /^[\w./:\\-]+$/.test(path) ? path : process.platform === 'win32' ? `"${path}"` : `'${path.replaceAll("'", "'\\''")}'`;

/**
 * Writes each package's tarball, and prints the command that installs it with the siblings it needs.
 * @param {string} destination
 */
export function pack(destination) {
  /** @param {import('../workspace.js').Member} member */
  const tarballOf = ({ id }) => join(destination, `${id}.tgz`);
  mkdirSync(destination, { recursive: true });
  for (const member of packages)
    tool('pnpm', ['pack', '--out', tarballOf(member)], { cwd: member.folder, quiet: true });

  // Unlike npm, pnpm asks the registry for a tarball's dependencies even if they are installed beside it.
  const overrides = packages.map(
    (member) => `  "${member.manifest.name}": ${JSON.stringify(`file:${tarballOf(member)}`)}\n`,
  );
  writeFileSync(join(destination, 'pnpm-overrides.yaml'), `overrides:\n${overrides.join('')}`);

  for (const member of packages) {
    console.log(
      `# ${member.manifest.name}\nnpm install ${withSiblings(member).map(tarballOf).map(quoted).join(' ')}\n`,
    );
  }
}
