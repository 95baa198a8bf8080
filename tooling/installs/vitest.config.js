const MINUTES = 60_000;

export default {
  test: {
    globalSetup: 'src/setup/tarballs.ts',
    fileParallelism: false,
    // A scenario may install and build the whole repository.
    testTimeout: 20 * MINUTES,
    hookTimeout: 20 * MINUTES,
  },
};
