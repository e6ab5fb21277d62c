/** The same console for a browser on this PC. */
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pipeline } from 'node:stream/promises';
import type { App } from '../console/app.ts';
import { headersOf, streamOf } from '../console/screen-files.ts';

export const LARGEST_CALL_BYTES = 2 * 1024 * 1024;
const MOST_CONNECTIONS = 64;
/** A screen this far behind is dropped. It reconnects, and is sent everything afresh. */
const MOST_UNREAD_BYTES = 8 * 1024 * 1024;

export interface Served {
  url: string;
  close: () => void;
}

function refuse(response: ServerResponse, status: number, says: string): void {
  response.writeHead(status, headersOf({ type: 'text/plain; charset=utf-8' })).end(`${says}\n`);
}

/** What follows the token, if the request is from this console's own page. */
function admitted(request: IncomingMessage, url: URL): string | null {
  const { host, origin } = request.headers;
  const ownPage = origin === url.origin || (origin === undefined && request.method === 'GET');
  const [address = ''] = (request.url ?? '').split('?');
  const token = Buffer.from(url.pathname);
  const given = Buffer.from(address).subarray(0, token.length);
  const hasToken = given.length === token.length && timingSafeEqual(given, token);
  return host === url.host && ownPage && hasToken ? address.slice(token.length) : null;
}

async function answerCall(
  app: App,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (!(Number(request.headers['content-length']) <= LARGEST_CALL_BYTES)) {
    return refuse(response, 413, 'A call states its length, and is at most 2 MB.');
  }
  const body = Buffer.concat(await request.toArray()).toString();
  let call: { name?: unknown; input?: unknown } | null;
  try {
    call = JSON.parse(body);
  } catch {
    return refuse(response, 400, 'A call is JSON.');
  }
  const outcome = await app.call(call?.name, call?.input);
  response.writeHead(200, headersOf({ type: 'application/json' })).end(JSON.stringify(outcome));
}

function sendNews(app: App, response: ServerResponse): void {
  response.writeHead(200, headersOf({ type: 'text/event-stream' })).write('retry: 500\n\n');
  const leave = app.subscribe((news) => {
    if (response.writableLength > MOST_UNREAD_BYTES) response.destroy();
    else response.write(`data: ${JSON.stringify(news)}\n\n`);
  });
  response.on('close', leave);
}

async function answer(
  app: App,
  url: URL,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const address = admitted(request, url);
  if (address === null) return refuse(response, 403, 'Open the address that Lineclear printed.');
  if (request.method === 'POST' && address === 'call') return answerCall(app, request, response);
  if (request.method !== 'GET') return refuse(response, 405, 'Only calls are posted.');
  if (address === 'news') return sendNews(app, response);
  const resource = app.resource(address);
  if (!resource) return refuse(response, 404, 'There is no such page.');
  await pipeline(streamOf(resource), response.writeHead(200, headersOf(resource)));
}

export async function serve(app: App): Promise<Served> {
  const server = createServer().listen(0, '127.0.0.1');
  server.maxConnections = MOST_CONNECTIONS;
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const url = new URL(`http://127.0.0.1:${port}/${randomBytes(16).toString('hex')}/`);
  server.on('request', (request, response) => {
    answer(app, url, request, response).catch(() => response.destroy());
  });
  return { url: url.href, close: () => server.close().closeAllConnections() };
}
