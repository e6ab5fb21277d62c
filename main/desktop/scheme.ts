/** The console's own protocol, so that no page is ever loaded from a file or a network. */
import { buffer } from 'node:stream/consumers';
import { protocol } from 'electron';
import type { App } from '../console/app.ts';
import { headersOf, streamOf } from '../console/screen-files.ts';

const SCHEME = 'lineclear';
export const CONSOLE_URL = `${SCHEME}://console/`;

/** Must come before Electron is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

export function serveScheme(starting: Promise<App>): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const app = await starting;
    const resource = url.startsWith(CONSOLE_URL) && app.resource(new URL(url).pathname.slice(1));
    if (!resource) return new Response('There is no such page.', { status: 404 });
    return new Response(new Uint8Array(await buffer(streamOf(resource))), {
      headers: headersOf(resource),
    });
  });
}
