import { base } from '@org/config/tsup';

const shared = { ...base, dts: false };

export default [
  { ...shared, entry: ['src/app.ts'], clean: ['!page/**'] },
  // The page carries its own copy of @org/validate, so that dist/ is all that `serve` needs.
  {
    ...shared,
    entry: ['src/page/main.ts'],
    outDir: 'dist/page',
    publicDir: 'public',
    platform: 'browser',
    target: 'es2022',
    noExternal: [/./],
    splitting: false,
    minify: true,
  },
];
