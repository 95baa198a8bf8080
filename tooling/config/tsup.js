import { existsSync, readFileSync } from 'node:fs';

/**
 * One entry for each export of the package in the current folder: `dist/x.js` is built from `src/x.ts` or `src/x/index.ts`.
 * @returns {Record<string, string>}
 */
function entries() {
  /** @type {{ exports?: Record<string, { default?: string }> }} */
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  const names = Object.values(manifest.exports ?? {}).flatMap(
    (target) => target.default?.match(/^\.\/dist\/(.+)\.js$/)?.[1] ?? [],
  );
  return Object.fromEntries(
    names.map((name) => [name, existsSync(`src/${name}.ts`) ? `src/${name}.ts` : `src/${name}/index.ts`]),
  );
}

/** @type {import('tsup').Options} */
export const base = {
  entry: entries(),
  format: ['esm'],
  target: 'node20',
  clean: true,
  // Otherwise esbuild turns each literal with `\p{…}` into a `new RegExp` call, which runs anew and defeats tree-shaking.
  esbuildOptions(options) {
    options.supported = { ...options.supported, 'regexp-unicode-property-escapes': true };
  },
  removeNodeProtocol: false,
  // tsup 8 sets baseUrl itself, which TypeScript 6 rejects (TS5101).
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
};
