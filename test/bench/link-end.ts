/** One of the link benchmark's two processes: a whole console, and a bare database and socket. */
import { once } from 'node:events';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect, createServer, type TLSSocket } from 'node:tls';
import Database from 'better-sqlite3';
import { startApp } from '../../main/console/start-up.ts';
import type { Views } from '../../preload/contract/index.ts';
import { linkedStation } from '../link/stations.ts';

const { folder, role, ports, credentials } = JSON.parse(process.argv[2]);
const host = '127.0.0.1';
const [code, far] = role === 'waits' ? ['AAA', 'BBB'] : ['BBB', 'AAA'];
const section = far.toLowerCase();
/** The system's monotonic clock, which both processes share. */
const nowMs = () => Number(process.hrtime.bigint()) / 1e6;

const app = startApp({ folder });
const { station } = app.open(folder, {
  settings: linkedStation(code, { [far]: { make: 'ufsbi' } }),
});
const views = {} as Views;
app.subscribe((news) => 'views' in news && Object.assign(views, news.views));

async function reach(state: string) {
  while (views.links[0].state !== state) await sleep(20);
}

await app.call('link.pair', { section, endpoint: { role, host, port: ports[0] } });
await reach('comparing');
await app.call('link.compare', { section, code: views.links[0].code, same: true });
await reach('working');

const db = new Database(path.join(folder, 'bare.sqlite'));
db.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE bare (text)');
const insert = db.prepare("INSERT INTO bare VALUES ('x')");

if (role === 'waits') {
  let lineFree = true;
  app.subscribe((news) => {
    const shown = 'views' in news ? news.views.sections?.[0].indications.panel.lineFree : undefined;
    if (shown !== undefined && shown !== lineFree) process.send(nowMs());
    lineFree = shown ?? lineFree;
  });
  const bare = (socket: TLSSocket) =>
    socket.on('data', () => (insert.run(), process.send(nowMs())));
  await once(createServer(credentials, bare).listen(ports[1], host), 'listening');
} else {
  await sleep(1000);
  const socket = connect({
    host,
    port: ports[1],
    ca: credentials.cert,
    checkServerIdentity: () => undefined,
  }).setNoDelay();
  await once(socket, 'secureConnect');
  // A shunt move in and out turns the far LINE FREE lamp, and can be made again and again.
  station.submit(section, { type: 'set', control: 'sm-key', position: 'in' });
  station.submit(section, { type: 'set', control: 'shunt-release-key', position: 'in' });
  station.submit(section, { type: 'set', control: 'shunt-key', position: 'out' });
  process.on('message', (what) => {
    const atMs = nowMs();
    if (what === 'bare') socket.write(String(insert.run().changes));
    else
      station.submit(section, {
        type: 'track',
        event: station.state(section).end.occupied ? 'complete' : 'enters',
      });
    // Waking the parent now would take a core from the far end.
    setTimeout(() => process.send(atMs), 5);
  });
}
process.on('disconnect', () => process.exit());
process.send('ready');
