/** The built screen, and the headers that everything is served with. */
import { createReadStream, existsSync } from 'node:fs';
import path from 'node:path';
import { Readable } from 'node:stream';
import { installed } from '../installation.ts';
import type { Resource } from './host.ts';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.woff2': 'font/woff2',
};

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' data:",
  "connect-src 'self'",
  "frame-src 'self'",
  "frame-ancestors 'self'",
  "base-uri 'none'",
  "form-action 'none'",
];

export function headersOf({ type, headers }: Omit<Resource, 'body'>): Record<string, string> {
  return {
    'content-type': type,
    'content-security-policy': POLICY.join('; '),
    'x-content-type-options': 'nosniff',
    'referrer-policy': 'no-referrer',
    'cache-control': 'no-store',
    ...headers,
  };
}

export function streamOf({ body }: Resource): Readable {
  return typeof body === 'string'
    ? Readable.from([Buffer.from(body)])
    : createReadStream(body.file);
}

/** The build is one flat folder, so an address with a slash in it is never one of its files. */
export function screenFile(address: string): Resource | null {
  const name = address || 'index.html';
  const type = TYPES[path.extname(name)];
  const file = installed('out/renderer', name);
  return type && /^[\w.-]+$/.test(name) && existsSync(file) ? { type, body: { file } } : null;
}
