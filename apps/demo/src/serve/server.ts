import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { readPageFiles } from '../page-files.js';
import { toRefusal } from '../refusal.js';
import { type Answer, answerFile, answerRecord, errorAnswer, jsonAnswer } from './answers.js';
import type { FormSetup } from './protocol.js';

type Route = { method: string; answer(request: IncomingMessage, url: URL): Answer | Promise<Answer> };

const HEADERS = {
  'content-security-policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
};
const LOOPBACK = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i;

async function makeRoutes(setup: FormSetup): Promise<Map<string, Route>> {
  const routes = new Map<string, Route>([
    ['/form.json', { method: 'GET', answer: () => jsonAnswer(setup) }],
    ['/validate', { method: 'POST', answer: (request) => answerRecord(request, setup) }],
    ['/check', { method: 'POST', answer: (request, url) => answerFile(request, setup, url.searchParams) }],
  ]);
  for (const { path, type, body } of await readPageFiles()) {
    routes.set(path, { method: 'GET', answer: () => ({ status: 200, type, body }) });
  }
  return routes;
}

async function answer(request: IncomingMessage, routes: Map<string, Route>): Promise<Answer> {
  // A site that points its own name at this machine must not be able to read the rules.
  if (!LOOPBACK.test(request.headers.host ?? '')) return errorAnswer(403, 'Open this page as 127.0.0.1 or localhost.');
  const url = new URL(`http://localhost/${request.url?.slice(1)}`);
  const route = routes.get(url.pathname);
  if (!route) return errorAnswer(404, 'There is nothing here. The page is at /, and records go to POST /validate.');
  if ((request.method === 'HEAD' ? 'GET' : request.method) === route.method) return route.answer(request, url);
  return { ...errorAnswer(405, `Use ${route.method} here.`), headers: { allow: route.method } };
}

/** Serves the page and its checks on loopback. Port 0 takes any free one. */
export async function startServer(setup: FormSetup, port: number): Promise<Server> {
  const routes = await makeRoutes(setup);
  const server = createServer(async (request, response) => {
    const { status, type, body, headers } = await answer(request, routes).catch((error: Error) =>
      errorAnswer(500, error.message),
    );
    // A browser shows no answer until it has sent its whole upload.
    request.resume();
    response.writeHead(status, { ...HEADERS, ...headers, 'content-type': `${type}; charset=utf-8` }).end(body);
  });
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    throw toRefusal(error, `Choose another --port. Cannot listen on ${port}`);
  }
  return server;
}
