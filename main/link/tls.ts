/** Mutual TLS 1.3 with Node's own library. One end of a section waits, and the other calls. */
import type { Socket } from 'node:net';
import { connect, createServer } from 'node:tls';
import type { CommonConnectionOptions, SecureContextOptions, TLSSocket } from 'node:tls';
import type { Endpoint } from '../../preload/contract/link.ts';
import type { Credentials } from './credentials.ts';
import { FRESH_MS, MOST_FRAME_LENGTH } from './gate.ts';
import { networkTrouble, TOO_MANY_CALLS } from './network-trouble.ts';
import type { Receiver, Trouble, Wire } from './wire.ts';

export const RETRY_MS = 1000;
/** From one address. Each costs a handshake, which the other sections must not wait behind. */
export const MOST_CALLS_A_SECOND = 5;
const MOST_SOCKETS = 32;
/** Long enough for a last frame to leave. */
const LINGER_MS = 500;

export interface Meeting {
  endpoint: Endpoint;
  credentials: Credentials;
  /** Gets the SHA-256 of the certificate that the far end proved, and decides whether to listen. */
  onWire: (wire: Wire, fingerprint: string | undefined) => Receiver | null;
  onTrouble: (trouble: Trouble) => void;
}

/** No authority signs these certificates: `onWire` holds each to its pin before a frame is read. */
function optionsOf({ key, cert }: Credentials): SecureContextOptions & CommonConnectionOptions {
  return { key, cert, minVersion: 'TLSv1.3', requestCert: true, rejectUnauthorized: false };
}

function readLines(socket: TLSSocket, receiver: Receiver): void {
  let rest = '';
  socket.setEncoding('utf8');
  socket.on('data', (chunk: string) => {
    const lines = (rest + chunk).split('\n');
    rest = lines.pop() as string;
    // A line with no end goes to the gate as it is, to be refused.
    if (rest.length > MOST_FRAME_LENGTH) lines.push(rest);
    for (const line of lines) receiver.take(line);
  });
  socket.on('close', () => receiver.lose());
}

function secured(socket: TLSSocket, { onWire }: Meeting): void {
  socket.setNoDelay(true);
  const wire: Wire = {
    send: (line) => {
      if (socket.writable) socket.write(`${line}\n`);
    },
    close: () => {
      if (!socket.writable) return;
      socket.removeAllListeners('data').pause().end();
      setTimeout(() => socket.destroy(), LINGER_MS).unref();
    },
  };
  const receiver = onWire(wire, socket.getPeerCertificate()?.fingerprint256);
  if (receiver) readLines(socket, receiver);
}

/** An end that has hung up has its own account of why. */
function reportErrors(socket: TLSSocket, { endpoint, onTrouble }: Meeting): void {
  socket.on('error', (error) => {
    if (!socket.writableEnded) onTrouble(networkTrouble(error, endpoint));
    socket.destroy();
  });
}

function wait(meeting: Meeting): () => void {
  const { endpoint, credentials, onTrouble } = meeting;
  const calls = new Map<string | undefined, number>();
  let countedFromMs = 0;
  let retry: NodeJS.Timeout | undefined;
  let stopped = false;
  const server = createServer({ ...optionsOf(credentials), handshakeTimeout: FRESH_MS });
  const listen = (): void => void server.listen(endpoint.port, endpoint.host);
  server.maxConnections = MOST_SOCKETS;
  server.on('connection', (socket: Socket) => {
    if (performance.now() - countedFromMs >= 1000) {
      calls.clear();
      countedFromMs = performance.now();
    }
    const count = (calls.get(socket.remoteAddress) ?? 0) + 1;
    calls.set(socket.remoteAddress, count);
    if (count <= MOST_CALLS_A_SECOND) return;
    if (count === MOST_CALLS_A_SECOND + 1) onTrouble(TOO_MANY_CALLS);
    socket.destroy();
  });
  server.on('secureConnection', (socket) => {
    reportErrors(socket, meeting);
    if (stopped) socket.destroy();
    else secured(socket, meeting);
  });
  server.on('tlsClientError', (error: NodeJS.ErrnoException, socket) => {
    socket.destroy();
    if (!stopped && error.code !== 'ECONNRESET') onTrouble(networkTrouble(error, endpoint));
  });
  server.on('error', (error) => {
    if (stopped) return;
    onTrouble(networkTrouble(error, endpoint));
    if (!server.listening) retry = setTimeout(listen, RETRY_MS);
  });
  server.on('listening', () => stopped && server.close());
  listen();
  return () => {
    stopped = true;
    clearTimeout(retry);
    server.close();
  };
}

function call(meeting: Meeting): () => void {
  const { host, port } = meeting.endpoint;
  let stopped = false;
  let giveUp = (): void => {};
  const dial = (): void => {
    const socket = connect({ ...optionsOf(meeting.credentials), host, port });
    const silence = setTimeout(
      () => socket.destroy(Object.assign(new Error('No answer'), { code: 'ETIMEDOUT' })),
      FRESH_MS,
    );
    giveUp = () => void socket.destroy();
    reportErrors(socket, meeting);
    socket.once('secureConnect', () => {
      clearTimeout(silence);
      giveUp = () => {};
      secured(socket, meeting);
    });
    socket.once('close', () => {
      clearTimeout(silence);
      if (stopped) return;
      const retry = setTimeout(dial, RETRY_MS);
      giveUp = () => clearTimeout(retry);
    });
  };
  dial();
  return () => {
    stopped = true;
    giveUp();
  };
}

/** Goes on making connections until it is stopped. A wire that was handed over is its taker's to close. */
export function meet(meeting: Meeting): () => void {
  return meeting.endpoint.role === 'waits' ? wait(meeting) : call(meeting);
}
