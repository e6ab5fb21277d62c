// Starts the console, or an empty window, and measures either in the same way.
const { readFileSync } = require('node:fs');
const { setTimeout: sleep } = require('node:timers/promises');
const { app, BrowserWindow, Menu } = require('electron');

const empty = process.env.PROBE_WINDOW === 'empty';
const SETTLE_MS = 10_000;
const IDLE_MS = 30_000;
const TICKS_A_SECOND = 100;
const PRESSES = 300;

const say = (news) => console.log(`probe ${JSON.stringify(news)}`);
const overProcesses = (file, read) =>
  app
    .getAppMetrics()
    .reduce((sum, { pid }) => sum + read(readFileSync(`/proc/${pid}/${file}`, 'utf8')), 0);
const pssMb = () => overProcesses('smaps_rollup', (text) => /^Pss:\s+(\d+)/m.exec(text)[1] / 1024);
const ticks = () =>
  overProcesses('stat', (text) =>
    text
      .split(') ')[1]
      .split(' ')
      .slice(11, 13)
      .reduce((a, b) => a + Number(b), 0),
  );

// These two run in the page. A message posted from a frame's callback comes after that frame is painted.
function painted(selector) {
  return new Promise((resolve) => {
    const channel = new MessageChannel();
    channel.port1.onmessage = () => resolve(performance.now());
    const look = () =>
      document.querySelector(selector) ? channel.port2.postMessage(0) : requestAnimationFrame(look);
    requestAnimationFrame(look);
  });
}

async function frameMs() {
  const frame = () => new Promise(requestAnimationFrame);
  const first = await frame();
  for (let count = 1; count < 60; count += 1) await frame();
  return ((await frame()) - first) / 60;
}

async function pressKeys(contents) {
  const samples = [];
  for (let press = 0; press < PRESSES; press += 1) {
    const lamp = `[aria-label="SM KEY: ${press % 2 ? 'dark' : 'green'}"]`;
    await contents.executeJavaScript(`void (window.took = new Promise((resolve) => addEventListener('keydown',
      ({ timeStamp }) => (${String(painted)})('${lamp}').then((at) => resolve(at - timeStamp)), { once: true })))`);
    // Presses must fall at every point of a frame.
    await sleep(20 + (press % 17));
    for (const type of ['keyDown', 'keyUp']) contents.sendInputEvent({ type, keyCode: 'k' });
    samples.push(await contents.executeJavaScript('took'));
  }
  return samples;
}

async function measure(contents) {
  await contents.executeJavaScript(`(${String(painted)})('${empty ? 'body' : '.face'}')`);
  say({ usable: true });
  if (process.env.PROBE === 'idle') {
    await sleep(SETTLE_MS);
    const before = ticks();
    await sleep(IDLE_MS);
    say({ cpu: ((ticks() - before) / TICKS_A_SECOND / (IDLE_MS / 1000)) * 100, pssMb: pssMb() });
  } else if (process.env.PROBE === 'paint') {
    await sleep(2000);
    say({
      frameMs: await contents.executeJavaScript(`(${String(frameMs)})()`),
      samples: await pressKeys(contents),
    });
  }
  app.exit(0);
}

app.once('browser-window-created', (_event, { webContents }) =>
  webContents.once('dom-ready', () => void measure(webContents)),
);

if (empty) {
  app.setPath('userData', process.env.PROBE_FOLDER);
  app.disableHardwareAcceleration();
  Menu.setApplicationMenu(null);
  void app.whenReady().then(() => {
    const window = new BrowserWindow({
      width: 1366,
      height: 768,
      useContentSize: true,
      webPreferences: { spellcheck: false },
    });
    return window.loadURL('data:text/html,<body></body>');
  });
} else {
  require('../../../out/main/desktop.cjs');
}
