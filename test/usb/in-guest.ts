/** Runs in the guest, where run.ts has put the command line and the firmware's descriptor beside it. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { setTimeout as pass } from 'node:timers/promises';
import { startApp } from '../../main/console/start-up.ts';
import { SYSTEM_CLOCK } from '../../main/station/clock.ts';
import type { Output } from '../../native/protocol.ts';
import { UDEV_RULES_FILE, udevRules } from '../../native/udev.ts';
import type { Views } from '../../preload/contract/index.ts';
import { PadPlayer, PanelPlayer } from '../panels/devices.ts';
import { must, PanelSm } from '../panels/panel-sm.ts';
import { Gadget } from './gadget.ts';

/** Node and its libraries may be in a folder that only root can read, so they are loaded first. */
const AS_USER = `require("node-hid").getHidapiVersion();
  process.setgroups(["plugdev"]); process.setgid(65534); process.setuid(65534);`;
const BOARD = { vendorId: 0x1209, productId: 0x0001, name: 'USB Gamepad', serial: null };
/** A game pad with two 8-bit axes and sixteen buttons. */
const GAMEPAD = '05010905a101150026ff00093009317508950281020509190129102501750195108102c0';
/** A keyboard with only its eight modifier keys. */
const KEYBOARD = '05010906a101050719e029e715002501750195088102c0';
const fromHex = (hex: string) => Buffer.from(hex, 'hex');

const app = startApp({ folder: 'data', practice: true });
const views = {} as Views;
app.subscribe((news) => 'views' in news && Object.assign(views, news.views));
const panel = new PanelPlayer(SYSTEM_CLOCK);
const sm = new PanelSm(app, panel, pass);
const panelGadget = new Gadget(panel, {
  vendorId: 0x2341,
  productId: 0x8036,
  name: 'Leonardo',
  serial: 'LCP-0001',
  descriptor: readFileSync('descriptor'),
});

const ok = (what: string) =>
  console.log(`ok ${process.uptime().toFixed(0).padStart(3)} s  ${what}`);
const kinds = () =>
  app.need().station.register.sql('SELECT kind FROM entries').pluck().all() as string[];
const stateOf = (id: string) => views.panels.find(({ section }) => section === id)?.state;

/** Of these outputs, exactly those that are named come to be on. */
async function expectLamps(...on: Output[]) {
  const watched = ['line-closed', 'tgt', 'tcf', 'tol', 'lss-red', 'lss-green'];
  const lit = () => panel.on.filter((each) => watched.includes(each)).join();
  await sm.until(`the lamps are ${on.join()}`, () => lit() === on.join());
}

async function found(count: number) {
  for (let looks = 0; views.devices?.found.length !== count; looks += 1) {
    assert(looks < 100, `${count} devices are never found: ${JSON.stringify(views.devices)}`);
    await pass(300);
    await must(app, 'panels.look', {});
    assert.equal(views.devices?.failure, null);
  }
  return views.devices.found;
}

async function bindPanel() {
  const keyboard = new Gadget(new PadPlayer(), { ...BOARD, descriptor: fromHex(KEYBOARD) });
  keyboard.plug(1);
  await sm.until('the keyboard is there', () => existsSync('/dev/hidraw0'));
  await found(0);
  keyboard.unplug();
  ok('a keyboard is not listed');

  panelGadget.plug(0);
  const [device] = await found(1);
  assert(device?.isPanel);
  assert.match(device.details, /^2341:8036, serial LCP-0001, port \d+-1$/);
  await must(app, 'panels.bind', { section: 'a', device: device.path });
  await expectLamps('lss-red');
  panel.close('panel-lamp');
  await expectLamps('line-closed', 'lss-red');
  panel.open('panel-lamp');
  ok("the panel is found by the firmware's descriptor, and bound");
}

async function sendTrain() {
  await must(app, 'practice.speed', { speed: 60 });
  const train = { number: '17225', description: 'passenger' } as const;
  const entry = { type: 'begin', procedure: 'despatch', train } as const;
  await must(app, 'section.enter', { section: 'a', entry });
  await sm.follow('Line Clear', () => sm.state.end.position === 'tgt');
  panel.close('panel-lamp');
  await expectLamps('tgt', 'lss-red');
  panel.open('panel-lamp');
  await sm.until('it is let go', () => sm.state.end.down.length === 0);
  // At its true speed the train leaves the signal green for long enough to be seen.
  await must(app, 'practice.speed', { speed: 1 });
  await sm.follow('the signal is off', () => sm.state.end.lssOff);
  await expectLamps('lss-green');
  await must(app, 'practice.speed', { speed: 60 });
  await expectLamps('tol', 'lss-red');
  ok('Line Clear is obtained and the train enters, with the lamps right at each stage');
}

async function unplugMidSection() {
  panel.close('panel-lamp');
  await sm.until('the button is held', () => sm.state.end.down.includes('panel-lamp'));
  panelGadget.unplug();
  await sm.until('the alarm', () => views.alarms.some(({ code }) => code === 'panel-lost'));
  assert.deepEqual([sm.state.end.down, sm.state.end.train], [[], 'entered']);
  assert(kinds().includes('panel-lost'));
  ok('unplugged mid-section: the held button is released, with an alarm and an entry');

  panel.closed.delete('panel-lamp');
  panel.closed.add('bell');
  panel.on = [];
  panelGadget.plug(1);
  await sm.until('it works again', () => stateOf('a') === 'working');
  await expectLamps('tol', 'lss-red');
  assert.deepEqual([views.alarms, sm.state.end.down, sm.state.beats.groups], [[], [], []]);
  panel.open('bell');
  ok('plugged into another port with the bell button down: no press, and the lamps are back');
}

async function closeSection() {
  await sm.follow('the section closes', () => !sm.state.ledger.jobs.length);
  panel.close('panel-lamp');
  await expectLamps('line-closed', 'lss-red');
  assert(kinds().includes('section-closed') && !kinds().includes('irregularity'));
  assert(panel.strokes >= 4, `The bell struck ${panel.strokes} times.`);
  ok(`the section is closed from the panel, whose bell struck ${panel.strokes} times`);
}

async function learnGamepad() {
  // Its second button is wired the other way round.
  const pad = new PadPlayer([127, 128, 0b10, 0]);
  new Gadget(pad, { ...BOARD, descriptor: fromHex(GAMEPAD) }).plug(0);
  const { path: device } = (await found(2)).find(({ isPanel }) => !isPanel)!;
  await must(app, 'panels.learn', { section: 'b', device });
  pad.jitter(SYSTEM_CLOCK);
  await sm.until('the pad reports', () => views.wizard?.stage === 'ready');
  await must(app, 'panels.learn-step', { step: 'listen' });
  await sm.until('the wizard asks', () => views.wizard?.stage === 'asking');
  for (const [at, button] of [9, 1].entries()) {
    for (let moves = 0; !views.wizard?.contacts[at]?.found; moves += 2) {
      assert(moves < 20, `Button ${button} is never learnt.`);
      for (const _ of ['down', 'up']) {
        pad.flip(button);
        await pass(400);
      }
    }
  }
  assert.deepEqual(
    views.wizard?.contacts.slice(0, 2).map((contact) => contact.found),
    ['byte 3, bit 1', 'byte 2, bit 1, inverted'],
  );
  await must(app, 'panels.learn-save', { name: 'Pad' });
  await sm.until('the pad works', () => stateOf('b') === 'working');
  pad.flip(9, 1);
  await sm.until('BCB and TGT', () => views.sections[1]?.indications.down.join() === 'bell,tgt');
  assert.match(views.panels[1]!.place, /^port \d+-1$/);
  assert.deepEqual(pad.heard, []);
  ok('a gamepad is learnt past its jittering axis, bound by its port, and never written to');
}

/** The devices begin as root's alone, as on any PC. Real udev then reads the generated rules. */
function grantPermission() {
  const lineclear = (...args: string[]) =>
    execFileSync(process.execPath, ['-r', './as-user.cjs', 'cli.cjs', ...args], {
      encoding: 'utf8',
    });
  const install = (rules: string) => {
    writeFileSync(`/run/udev/rules.d/${UDEV_RULES_FILE}`, rules);
    for (const node of readdirSync('/sys/class/hidraw')) {
      execFileSync('./udevadm', ['test', `/sys/class/hidraw/${node}`], { stdio: 'pipe' });
    }
  };
  writeFileSync('as-user.cjs', AS_USER);
  mkdirSync('/run/udev/rules.d', { recursive: true });
  const denied = lineclear('panels');
  assert.match(denied, /Leonardo .* Lineclear panel\n {2}Permission is denied/);
  assert.match(denied, /USB Gamepad .* needs a profile\n {2}Permission .*\n.*idVendor}=="1209"/);
  ok('"lineclear panels" lists both, and gives an ordinary user the remedy');

  install(udevRules());
  const modes = views.devices!.found.map(({ name, path }) => [name, statSync(path).mode & 0o777]);
  assert.deepEqual(Object.fromEntries(modes), { Leonardo: 0o660, 'USB Gamepad': 0o600 });
  install(lineclear('panels', '--udev'));
  assert.doesNotMatch(lineclear('panels'), /denied/);
  ok("the package's udev rule opens the panel alone, and --udev's opens the gamepad too");
}

async function main() {
  for (const part of [bindPanel, sendTrain, unplugMidSection, closeSection, learnGamepad]) {
    await part();
  }
  app.close();
  await expectLamps('tol', 'lss-red');
  ok('a console that closes leaves the panel red');

  grantPermission();
  console.log('all held');
}

main().then(
  () => process.exit(0),
  (error: unknown) => {
    console.error(error, panel.on, views.panels, app.desk && kinds().join(' '));
    console.error(execFileSync('dmesg', { encoding: 'utf8' }).split('\n').slice(-25).join('\n'));
    process.exit(1);
  },
);
