/** The npm package, installed outside the checkout by whatever Node the machine itself has. */
import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { expect, test } from '../journeys/support/fixtures.ts';
import { printedAddress } from '../journeys/support/launch.ts';

// npm scripts run under the pinned Node, which a user would not have on his PATH.
const env = {
  HOME: process.env.HOME,
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) =>
      /^npm_config_(registry|cache|userconfig|cafile)$|proxy$|CA_CERTS$/i.test(name),
    ),
  ),
  PATH: process.env.PATH.split(path.delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(path.delimiter),
};

const run = (cwd: string, command: string, ...words: string[]) =>
  execFileSync(command, words, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

const SOURCES = {
  'npm pack': (folder: string) =>
    path.join(
      folder,
      run('.', 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', folder).trim(),
    ),
  'a git URL': () =>
    `git+${pathToFileURL('.').href}#${run('.', 'git', 'rev-parse', 'HEAD').trim()}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`installed from ${name}, npx runs a drill and opens the console`, async ({ folder }) => {
    const home = path.join(folder, 'home');
    mkdirSync(home);
    writeFileSync(path.join(home, 'package.json'), '{}');
    console.log(`Under Node ${run(home, 'node', '--version').trim()}`);
    run(home, 'npm', 'install', source(folder));
    expect(
      run(home, 'npx', 'lineclear', 'drill', path.resolve('test/drills/daido-despatch.drill')),
    ).toMatch(/^ok/);

    // With no display in its surroundings, it serves the console.
    const started = spawn('npx', ['lineclear', '--data', 'data'], {
      cwd: home,
      env,
      detached: true,
    });
    const browser = await chromium.launch({ executablePath: process.env.JOURNEY_CHROMIUM });
    try {
      const page = await browser.newPage();
      await page.goto(await printedAddress(started.stdout));
      await page.getByRole('button', { name: 'Practise' }).click();
      await expect(page.getByRole('heading', { name: 'Paschimpet' })).toBeVisible();
    } finally {
      process.kill(-started.pid!);
      await browser.close();
    }
  });
}
