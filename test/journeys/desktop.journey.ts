import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { expect, test } from './support/fixtures.ts';
import { AS_ROOT } from './support/launch.ts';

test('the window is sealed off @electron-only', async ({ launch, folder }) => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String((requests += 1))));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const elsewhere = `http://127.0.0.1:${server.address().port}/`;
  const { page, electron, data } = await launch({ practice: true });
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Madhyapuram');

  const tried = await page.evaluate(async (url) => {
    document.head.append(
      Object.assign(document.createElement('script'), { text: 'window.ran = 1' }),
    );
    const fetched = await fetch(url).then(
      () => true,
      () => false,
    );
    const opened = window.open(url);
    location.href = url;
    return { node: [typeof require, typeof process], ran: 'ran' in window, fetched, opened };
  }, elsewhere);
  expect(tried).toEqual({
    node: ['undefined', 'undefined'],
    ran: false,
    fetched: false,
    opened: null,
  });

  const fromAnotherWindow = await electron.evaluate(async ({ BrowserWindow }, preload) => {
    const other = new BrowserWindow({ show: false, webPreferences: { preload, sandbox: true } });
    await other.loadURL('data:text/html,');
    const said = await other.webContents.executeJavaScript(
      "lineclear.call('pc.about', {}).catch(String)",
    );
    other.destroy();
    return said;
  }, path.resolve('out/preload/bridge.cjs'));
  expect(fromAnotherWindow).toContain('Only the console may call');

  const second = spawn(process.env.JOURNEY_ELECTRON, ['.', `--data=${data}`, ...AS_ROOT]);
  expect((await second.stdout.toArray()).join('')).toContain(`already open on ${folder}`);
  expect(await page.evaluate(() => location.href)).toBe('lineclear://console/');
  expect(requests).toBe(0);
  server.close();
});

test('it asks nothing of any network @electron-only', async ({ launch, folder }) => {
  const file = path.join(folder, 'net.json');
  const app = await launch({ practice: true, switches: [`--log-net-log=${file}`] });
  await app.section('Paschimpet').send('17225');
  await app.section('Paschimpet').follow({ until: /ask Line Clear/ });
  // Chromium finishes its log only when it quits in good order.
  await app.electron.evaluate(({ app: own }) => void setTimeout(() => own.quit()));
  await expect.poll(() => readFileSync(file, 'utf8')).toMatch(/"events"[^]*\}\s*$/);
  const [, events] = readFileSync(file, 'utf8').split('"events"');
  expect(events.match(/"https?:[^"]*/g)).toBeNull();
});

test('it runs unattended @electron-only', async ({ launch, folder }) => {
  const app = await launch({ practice: true });
  const { electron, data } = app;
  const west = app.section('Paschimpet');
  await west.send('17225');
  await west.follow({ until: /Take off the Last Stop/ });
  expect(await electron.evaluate(({ powerSaveBlocker }) => powerSaveBlocker.isStarted(0))).toBe(
    true,
  );

  await electron.evaluate(({ app: own }, home) => own.setPath('appData', home), folder);
  await app.open('Set-up', 'This PC');
  await app.expectAccessible();
  const entry = path.join(folder, 'autostart/lineclear.desktop');
  const atLogin = app.page.getByLabel('Start Lineclear when this user logs in');
  await atLogin.click();
  await expect(atLogin).toBeChecked();
  expect(readFileSync(entry, 'utf8')).toContain(`"--data=${data}"`);
  await atLogin.click();
  await expect.poll(() => existsSync(entry)).toBe(false);

  // The system's own dialog cannot be driven, so it is answered "Keep working" from here.
  const asked = await electron.evaluate(
    ({ BrowserWindow, dialog }) =>
      new Promise((resolve) => {
        dialog.showMessageBox = async (_, { message }) => (resolve(message), { response: 0 });
        BrowserWindow.getAllWindows()[0].close();
      }),
  );
  expect(asked).toContain('The section to Paschimpet is not closed');

  // Playwright lets go of a page that has crashed, so the new one is read through Electron.
  await app.open('Block');
  await app.page.evaluate(() =>
    lineclear.call('section.signal', { section: 'a', signal: 'train-divided' }),
  );
  await electron.evaluate(
    ({ BrowserWindow }) =>
      void process.kill(BrowserWindow.getAllWindows()[0].webContents.getOSProcessId(), 'SIGKILL'),
  );
  const shown = () =>
    electron.evaluate(({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      const reading = webContents.executeJavaScript('document.body.innerText').catch(String);
      return Promise.race([reading, new Promise((resolve) => setTimeout(resolve, 1000, ''))]);
    });
  await expect.poll(shown).toContain('Train divided (6 pause 3) sent');
  expect(readFileSync(path.join(data, 'logs/lineclear.log'), 'utf8')).toContain(
    'is being started again',
  );
});
