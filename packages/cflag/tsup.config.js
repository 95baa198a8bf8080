import { base } from '@org/config/tsup';

/** @type {import('tsup').Options['esbuildPlugins']} */
const keepOutputLazy = [
  {
    name: 'keep-output-lazy',
    setup(build) {
      build.onResolve({ filter: /\/internal-output\.js$/ }, () => ({ path: './internal-output.js', external: true }));
    },
  },
];

// Each entry stands alone, with the few lines of goutil that it uses, since
// every further file adds to a program's start-up time.
export default { ...base, splitting: false, noExternal: [/^@org\/goutil/], esbuildPlugins: keepOutputLazy };
