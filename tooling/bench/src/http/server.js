// A server on loopback, for one contender and one workload. It tells its parent its CPU time and memory when asked.
/** @import { IncomingMessage, ServerResponse } from 'node:http' */
import { createServer } from 'node:http';
import { schema } from '@org/validate';
import { problem, RequestError, validateRequest } from '@org/validate/http';
import { cpuNs } from '../measure/statistics.js';
import * as rules from '../validation/rules.js';

const [contender, workload] = process.argv.slice(2);
const isMixed = workload === 'mixed';
/** @type {import('@org/validate').RuleMap} */
const fields = workload === 'order' ? rules.order : { ...rules.signup(), ...(isMixed && { note: 'mime:txt' }) };
const wanted = schema(fields);
const options = isMixed ? { limits: { body: 20_000 } } : undefined;

/** @type {(response: ServerResponse, status: number, body: unknown) => void} */
function send(response, status, body) {
  response.statusCode = status;
  response.setHeader('content-type', 'application/json').end(JSON.stringify(body));
}

/** @type {(request: IncomingMessage, response: ServerResponse) => void} */
function parseAlone(request, response) {
  /** @type {Buffer[]} */
  const chunks = [];
  request.on('data', (chunk) => chunks.push(chunk));
  request.on('end', () => send(response, 200, JSON.parse(Buffer.concat(chunks).toString())));
}

/** @type {(request: IncomingMessage, response: ServerResponse) => Promise<void>} */
async function validate(request, response) {
  try {
    const result = await validateRequest(wanted, request, options);
    if (result.ok) send(response, 200, result.data);
    else send(response, 422, problem(result.errors));
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    send(response, error.status, problem(error));
  }
}

const server = createServer({ keepAliveTimeout: 600_000 }, contender === 'product' ? validate : parseAlone);
server.listen(0, '127.0.0.1', () => process.send?.(server.address()));
process.on('disconnect', () => process.exit());
process.on('message', async (question) => {
  if (question === 'cpu') return void process.send?.(cpuNs());
  // Buffers are freed a turn after the collection that finds them.
  for (let round = 0; round < 3; round++)
    await new Promise((resolve) => setImmediate(() => resolve(globalThis.gc?.())));
  const { heapUsed, external } = process.memoryUsage();
  process.send?.(heapUsed + external);
});
