import { base } from '@org/config/tsup';

// Each entry stands alone, since every further file adds to a program's start-up time.
export default { ...base, splitting: false };
