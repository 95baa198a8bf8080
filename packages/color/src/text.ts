export { type SanitizeOptions, sanitize } from './ansi/sanitize.js';
export { type PadOptions, pad } from './text/pad.js';
export { type TruncateOptions, truncate } from './text/truncate.js';
export { width } from './text/width.js';
export { wrap } from './text/wrap.js';
