import { transform } from 'esbuild';

/** Vite 8 leaves standard decorators as they are, and Node cannot parse them. */
const lowerDecorators = {
  name: 'lower-decorators',
  enforce: 'pre',
  /** @type {(code: string, id: string) => Promise<import('esbuild').TransformResult> | null} */
  transform(code, id) {
    if (!id.endsWith('.ts') || !/^[^*\n]*(^|\s)@[a-z]/im.test(code)) return null;
    return transform(code, { loader: 'ts', target: 'es2022', sourcefile: id, sourcemap: true });
  },
};

const base = {
  plugins: [lowerDecorators],
  test: {
    // No test measures time. The limit only ends a hang, so it leaves room for a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: {
      include: ['src/**/*.ts'],
      exclude: ['**/*.test-d.ts'],
      reporter: ['text-summary'],
      thresholds: { branches: 90 },
    },
  },
};

export default base;

/** Also checks each `*.test-d.ts` with `tsc`. The package needs a `tsconfig.test.json` that extends the shared one. */
export const withTypeTests = {
  ...base,
  test: { ...base.test, typecheck: { enabled: true, tsconfig: 'tsconfig.test.json' } },
};
