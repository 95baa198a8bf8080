import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';

/**
 * A request, and the judge of its answer.
 * @typedef {object} Exchange
 * @property {string} [query]
 * @property {Record<string, string>} [headers]
 * @property {string | Buffer} [body]
 * @property {(status: number | undefined, answer: any) => boolean} isRight
 */

const CONNECTIONS = 16;

/**
 * Starts a server in a process of its own, and gives a client for it.
 * @param {'product' | 'JSON.parse'} contender
 * @param {string} workload
 */
export async function startServer(contender, workload) {
  const child = fork(new URL('server.js', import.meta.url), [contender, workload], { execArgv: ['--expose-gc'] });
  child.on('exit', (code) => {
    if (code !== 0) throw new Error(`The ${contender} server died.`);
  });
  const [{ port }] = await once(child, 'message');
  const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });
  let sent = 0;

  /** @param {Exchange} exchange */
  async function isAnsweredRight({ query = '', headers, body, isRight }) {
    const method = body === undefined ? 'GET' : 'POST';
    const outgoing = request({ host: '127.0.0.1', port, agent, method, path: `/${query}`, headers }).end(body);
    const [response] = await once(outgoing, 'response');
    return isRight(response.statusCode, JSON.parse(await text(response)));
  }

  return {
    /**
     * Sends `count` requests, going round the list, and gives the number of wrong answers.
     * @param {readonly Exchange[]} exchanges
     * @param {number} count
     */
    async send(exchanges, count) {
      const last = sent + count;
      let wrong = 0;
      async function keepSending() {
        while (sent < last) {
          if (!(await isAnsweredRight(/** @type {Exchange} */ (exchanges[sent++ % exchanges.length])))) wrong++;
        }
      }
      await Promise.all(Array.from({ length: CONNECTIONS }, keepSending));
      return wrong;
    },
    /**
     * The server's CPU time in nanoseconds, or its live memory in bytes.
     * @param {'cpu' | 'memory'} question
     * @returns {Promise<number>}
     */
    async ask(question) {
      child.send(question);
      return (await once(child, 'message'))[0];
    },
    stop() {
      agent.destroy();
      child.disconnect();
    },
  };
}
