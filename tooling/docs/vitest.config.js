import base from '@org/config/vitest';

export default { ...base, test: { ...base.test, maxConcurrency: 2 } };
