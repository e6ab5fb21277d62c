/** Builds the deb, installs it on this machine, uses it as an ordinary user, and removes it. */
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, existsSync, globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium } from '@playwright/test';
import { ConsolePage } from '../journeys/support/console-page.ts';
import { expect, test } from '../journeys/support/fixtures.ts';
import { printedAddress } from '../journeys/support/launch.ts';
import { preview, readPdf } from '../journeys/support/paper.ts';

const NOBODY = 65_534;
const FUSE_OFF = '0'.charCodeAt(0);

const run = (command: string, ...words: string[]) =>
  execFileSync(command, words, { encoding: 'utf8', stdio: 'pipe' });
const asUser = (home: string) => ({
  uid: NOBODY,
  gid: NOBODY,
  cwd: home,
  env: { HOME: home, DISPLAY: process.env.DISPLAY, PATH: '/usr/bin' },
});

function buildDeb(folder: string) {
  const runtime = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  const version = runtime && readFileSync(path.join(runtime, 'version'), 'utf8').trim();
  const flags = runtime ? [`-c.electronDist=${runtime}`, `-c.electronVersion=${version}`] : [];
  if (runtime) process.env.CUSTOM_FPM_PATH = path.join(import.meta.dirname, 'fpm.mjs');
  run(
    'npx',
    'electron-builder',
    '--linux',
    'deb',
    `-c.directories.output=${folder}/dist`,
    ...flags,
  );
  return globSync(`${folder}/dist/*.deb`)[0];
}

/** The fuses keep Playwright's own launcher out, so it comes in as a browser's debugger would. */
async function start(home: string) {
  const child = spawn('lineclear', ['--remote-debugging-port=0'], asUser(home));
  const exited = once(child, 'exit');
  const address = await printedAddress(child.stderr);
  const [context] = (await chromium.connectOverCDP(address, { noDefaults: true })).contexts();
  const page = context.pages()[0] ?? (await context.waitForEvent('page'));
  const kill = async () => {
    child.kill();
    await exited;
  };
  return new ConsolePage({ page, kill }, home);
}

async function saveInDialog(home: string) {
  const dialog = () =>
    spawnSync('xdotool', ['search', '--onlyvisible', '--name', '^Save'], {
      encoding: 'utf8',
    }).stdout.trim();
  await expect.poll(dialog).not.toBe('');
  run('xdotool', 'windowfocus', '--sync', dialog(), 'sleep', '2', 'key', 'Return');
  const saved = () => globSync(`${home}/Train Signal Register*.pdf`);
  await expect.poll(saved).toHaveLength(1);
  return saved()[0];
}

test('the deb installs, works a train, saves a PDF, and leaves the register behind', async ({
  folder: home,
}) => {
  test.skip(
    process.getuid?.() !== 0 || !process.env.DISPLAY,
    'It needs root, dpkg, xdotool and a display.',
  );
  test.skip(
    existsSync('/opt/Lineclear'),
    'Lineclear is installed here, and the test would remove it.',
  );
  const deb = buildDeb(home);
  chownSync(home, NOBODY, NOBODY);
  chmodSync(home, 0o755);
  const verify = () =>
    execFileSync('lineclear', ['register', 'verify'], { ...asUser(home), encoding: 'utf8' });
  let app: ConsolePage | undefined;
  try {
    run('dpkg', '-i', deb);
    expect(readFileSync('/usr/lib/udev/rules.d/70-lineclear.rules', 'utf8')).toContain('hidraw');
    expect(readFileSync('/usr/share/applications/lineclear.desktop', 'utf8')).toContain(
      'Exec=/opt/Lineclear/lineclear',
    );
    const fuses = await getCurrentFuseWire('/opt/Lineclear/lineclear');
    expect([
      fuses[FuseV1Options.RunAsNode],
      fuses[FuseV1Options.EnableNodeCliInspectArguments],
    ]).toEqual([FUSE_OFF, FUSE_OFF]);

    app = await start(home);
    await app.button('Practise').click();
    await app.button('60×').click();
    await app.section('Paschimpet').send('07002');
    await app.section('Paschimpet').follow();
    await app.open('Register');
    await app.button('Print').click();
    await preview(app).getByRole('button', { name: 'Save PDF' }).click();
    expect(readPdf(await saveInDialog(home)).text).toContain('07002');
    await app.kill();
    const verified = verify();

    run('dpkg', '-i', deb);
    run('dpkg', '--purge', 'lineclear');
    expect(existsSync('/opt/Lineclear/lineclear')).toBe(false);
    run('dpkg', '-i', deb);
    expect(verify()).toBe(verified);
    app = await start(home);
    await expect(app.latestLines).toContainText('07002Section closed');
    await app.open('Training');
    await expect(app.page.getByRole('main')).toContainText('A passenger train');
  } finally {
    await app?.kill();
    spawnSync('dpkg', ['--purge', 'lineclear']);
  }
});
