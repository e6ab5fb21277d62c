import path from 'node:path';
import { setTimeout as pass } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { serve } from '../../main/browser/serve.ts';
import { SYSTEM_CLOCK } from '../../main/station/clock.ts';
import { PadPlayer, PanelPlayer } from '../panels/devices.ts';
import { appOn, PAD, PANEL, SimulatedUsb } from '../panels/simulated-usb.ts';
import { ConsolePage } from './support/console-page.ts';
import { expect, test as base } from './support/fixtures.ts';
import { slowDown } from './support/lag.ts';
import { MONITOR } from './support/launch.ts';

/** The console runs in this process, so that the journey can hold the other end of the cable. */
const test = base.extend<{ rig: { app: ConsolePage; usb: SimulatedUsb } }>({
  rig: async ({ folder }, provide, info) => {
    const executablePath = process.env.JOURNEY_CHROMIUM;
    info.skip(!executablePath, 'There is no chromium here.');
    const usb = new SimulatedUsb();
    const running = appOn(usb, folder);
    const served = await serve(running);
    const browser = await chromium.launch({ executablePath });
    const context = await browser.newContext({ viewport: MONITOR });
    await slowDown(context);
    const page = await context.newPage();
    page.setDefaultTimeout(30_000);
    await page.goto(served.url);
    const app = new ConsolePage({ page, kill: () => browser.close() }, folder);
    await app.button('Practise').click();
    await app.open('Set-up', 'USB panels');
    await provide({ app, usb });
    await app.kill();
    served.close();
    running.close();
  },
});

test('a gamepad is learnt, used, exported and imported for its twin', async ({ rig, folder }) => {
  const { app, usb } = rig;
  const { page } = app;
  const region = (name: string | RegExp) => page.getByRole('region', { name });
  const pad = new PadPlayer([127, 128, 0b10, 0]);
  usb.plug(pad, PAD);
  await app.button('Learn its contacts').click();
  const wizard = page.getByRole('dialog');
  await expect(wizard).toContainText('Press any button on the board');
  const stopJitter = pad.jitter(SYSTEM_CLOCK);
  await app.button('All is at rest').click();

  async function teach(prompt: string, button: number) {
    await expect(wizard.getByRole('status')).toContainText(prompt);
    for (let moves = 0; moves < 4; moves += 1) {
      pad.flip(button);
      await pass(200);
    }
  }
  await teach('Press the Bell button', 9);
  await teach('Press the TGT button', 1);
  await expect(wizard).toContainText('TGT buttonbyte 2, bit 1, inverted');
  await expect(wizard).toContainText('Jittering axes ignored: 1.');
  await app.expectAccessible();
  for (let skips = 0; skips < 4; skips += 1) await app.button('Skip this one').click();
  await teach("SM's key", 4);
  await expect(wizard).toContainText('byte 2, bit 4');
  await app.button('Skip the rest').click();
  await page.getByLabel('Name of the profile').fill('Model room <b>box</b>');
  await app.button('Save and use').click();

  const card = region('Panel for Paschimpet');
  await expect(card).toContainText('Model room <b>box</b>, port 1-1');
  await expect(card).toContainText("SM's key in: open");
  pad.flip(4);
  await expect(card).toContainText("SM's key in: closed");
  await app.expectAccessible();

  const downloading = page.waitForEvent('download');
  await app.button('Export profile').click();
  const file = path.join(folder, 'box.json');
  await (await downloading).saveAs(file);
  usb.plug(new PadPlayer(), { ...PAD, port: '1-2' });
  await region(/port 1-2/)
    .locator('input[type=file]')
    .setInputFiles(file);
  await expect(region('Panel for Purvagiri')).toContainText('press any button');

  await app.open('Block');
  const west = app.section('Paschimpet');
  await expect(west.column.getByRole('note')).toHaveText("The USB panel is master of: SM's key.");
  await west.control("SM's key").click();
  await expect(west.told).toContainText('The USB panel is master of this control');
  stopJitter();
  usb.unplug(pad);
  await expect(app.alarms).toContainText('The USB panel is unplugged');
  await expect(app.latestLines).toContainText('(port 1-1) is unplugged');
  await expect(west.column.getByRole('note')).toHaveText('The screen is master of every control.');
  await west.control("SM's key").click();
  await expect(west.control("SM's key")).not.toBeChecked();
  await app.expectAccessible();
});

test('a Lineclear panel is denied, then used, tested and removed', async ({
  rig: { app, usb },
}) => {
  const panel = new PanelPlayer(SYSTEM_CLOCK);
  usb.plug(panel, { ...PANEL, denied: true });
  await expect(app.page.getByText('sudo tee /etc/udev/rules.d/70-lineclear-2341')).toBeVisible();
  await app.expectAccessible();
  usb.plug(panel, PANEL);
  await app.page.getByLabel('Section', { exact: true }).selectOption('Purvagiri');
  await app.button('Use this panel').click();
  const card = app.page.getByRole('region', { name: 'Panel for Purvagiri' });
  await expect(card).toContainText('Working');
  await app.button('Test lamps').click();
  await expect.poll(() => panel.on).toContain('lss-green');
  await app.button('Remove').click();
  await app.expectAccessible();
  await app.button('Remove the panel').click();
  await expect(card).toContainText('No panel');
  panel.stop();
});

test('the built console can load its USB library @electron', async ({ launch }) => {
  const app = await launch({ practice: true });
  await app.open('Set-up', 'USB panels');
  await expect(app.page.getByRole('heading', { name: 'Devices found' })).toBeVisible();
  await expect(app.page.getByText('Looking…')).toBeHidden();
  await expect(app.page.getByText('cannot be listed')).toBeHidden();
});
