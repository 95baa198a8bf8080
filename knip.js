import { relative } from 'node:path';
import { entriesOf, packages, readManifest, root, scope } from './tooling/scripts/src/workspace.js';

const TESTS = ['**/*.{test,test-d}.ts'];
/** For workspaces whose tests import the packages in source text that they write. */
const ANY_PACKAGE = [new RegExp(`^${scope}/`)];

/**
 * The sources that tsup builds a package's exports from.
 * @param {import('./tooling/scripts/src/workspace.js').Member} member
 */
const sourcesOf = (member) =>
  entriesOf(member).map(({ code }) =>
    relative(member.folder, code)
      .replaceAll('\\', '/')
      .replace(/^dist\/(.+)\.js$/, 'src/$1{,/index}.ts'),
  );

export default {
  // A declaration file has to name these, though no other module imports them.
  ignoreExportsUsedInFile: { interface: true, type: true },
  // These are read as properties of the default import, which knip does not follow.
  ignoreIssues: { 'packages/validate/src/formats/libraries.cjs': ['exports'] },
  workspaces: {
    // A git install holds the packages but not their dependencies, and a test compares the lists. The tasks start the tools.
    '.': { ignoreDependencies: [...Object.keys(readManifest(root).dependencies ?? {}), '@biomejs/biome', 'turbo'] },
    ...Object.fromEntries(
      packages.map((member) => [`packages/${member.id}`, { entry: [...sourcesOf(member), ...TESTS] }]),
    ),
    // Its tests start programs that import interact.
    'packages/progress': { entry: ['src/index.ts', ...TESTS], ignoreDependencies: ['@org/interact'] },
    'apps/demo': { entry: TESTS },
    'tooling/*': { entry: TESTS },
    'tooling/config': { ignoreDependencies: ['pnpm'] },
    // The others are loaded by name, or in a process of their own.
    'tooling/bench': {
      entry: [
        'src/cli.js',
        'src/suites/*.js',
        'src/**/{contenders,apps}/*.js',
        'src/*/worker.js',
        'src/{scaling,terminal}/*.js',
        'src/files/parse-alone.js',
      ],
    },
    // Its dependencies are there for the examples in the docs.
    'tooling/docs': { entry: TESTS, ignoreDependencies: [/./] },
    'tooling/guards': { entry: ['src/import-effects.js', ...TESTS], ignoreDependencies: ANY_PACKAGE },
    'tooling/installs': {
      entry: TESTS,
      ignore: ['programs/**'],
      ignoreDependencies: ['@arethetypeswrong/cli', 'publint'],
    },
    'tooling/types': { entry: TESTS, ignoreDependencies: ANY_PACKAGE },
  },
};
