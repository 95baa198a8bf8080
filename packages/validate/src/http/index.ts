export { express } from './frameworks/express.js';
export { fastify } from './frameworks/fastify.js';
export type { HookOptions } from './frameworks/guard.js';
export type { ReadOptions, RequestLimits } from './options.js';
export { type Problem, problem } from './problem.js';
export { readRequest } from './read-request.js';
export { RequestError } from './request-error.js';
export { type RequestOptions, validateRequest } from './validate-request.js';
