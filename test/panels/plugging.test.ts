import { expect, test } from 'vitest';
import { listing } from '../../main/panels/listing.ts';
import { SAMPLE_STATION } from '../../main/practice/sample-station.ts';
import { scratchFolder } from '../support/folders.ts';
import { testSettings } from '../support/stations.ts';
import { bench, padProfile } from './bench.ts';
import { PadPlayer, PanelPlayer } from './devices.ts';
import { must } from './panel-sm.ts';
import { PAD, PANEL } from './simulated-usb.ts';

const TWO = [{ make: 'podanur' }, { make: 'podanur' }] as const;
const BOX = JSON.stringify(padProfile(['bell', 'sm-key:in']));

test('USB is searched only while a bound panel is missing', async () => {
  const { usb, pass, bindPanel } = bench();
  await pass(5000);
  expect(usb.searches).toBe(0);
  const { panel } = await bindPanel();
  await pass(5000);
  expect(usb.searches).toBe(1);
  usb.unplug(panel);
  await pass(4100);
  expect(usb.searches).toBe(3);
});

test('unplugging lets go, warns, is recorded once, and gives the screen the keys', async () => {
  const { app, usb, pass, bindPanel, end, view, entries } = bench();
  const { panel } = await bindPanel();
  panel.close('sm-key:in', 'panel-lamp');
  usb.unplug(panel);
  await pass(5000);
  expect(end().down).toEqual([]);
  expect(view('alarms')).toMatchObject([{ code: 'panel-lost', section: 'a' }]);
  expect(entries().filter(({ kind }) => kind === 'panel-lost')).toMatchObject([
    { ink: 'red', text: 'USB panel Leonardo (serial LCP-0001) is unplugged' },
  ]);
  const operation = { type: 'set', control: 'sm-key', position: 'out' } as const;
  await must(app, 'section.operate', { section: 'a', operation });

  panel.close('bell', 'home:reversed');
  usb.plug(panel, { ...PANEL, port: '2-4' });
  await pass(2400);
  expect(end()).toMatchObject({ down: [], homeOff: false, controls: { 'sm-key': 'in' } });
  expect(view('alarms').map(({ code }) => code)).toEqual(['panel-home']);
  panel.open('bell');
  panel.close('bell');
  expect(end().down).toEqual(['bell']);
});

test('a binding outlives the console, until it is removed', async () => {
  const { app, usb, open, pass, bindPanel, view } = bench();
  const { panel } = await bindPanel();
  open();
  await pass(300);
  expect([view('panels')[0]!.state, usb.opened(panel)]).toEqual(['working', 1]);
  await must(app, 'panels.unbind', { section: 'a' });
  await pass(300);
  expect([panel.on, usb.opened(panel)]).toEqual([['tol', 'lss-red', 'home-red'], 0]);
  open();
  expect(view('panels')).toEqual([]);
});

test('fresh practice takes over the panels in use, and a real station never does', async () => {
  const { app, clock, pass, bindPanel, view } = bench();
  await bindPanel();
  app.open(scratchFolder(), { settings: SAMPLE_STATION, realClock: clock });
  await pass(300);
  expect(view('panels')).toMatchObject([{ section: 'a', state: 'working' }]);
  app.open(scratchFolder(), { settings: testSettings() });
  expect(view('panels')).toEqual([]);
});

test('two identical panels keep their sections when their ports are swapped', async () => {
  const { usb, pass, bindPanel, end } = bench([...TWO]);
  const second = { ...PANEL, serial: 'LCP-0002', port: '1-2' };
  const { panel: a } = await bindPanel();
  const { panel: b } = await bindPanel(undefined, 'b', second);
  for (const panel of [a, b]) usb.unplug(panel);
  usb.plug(b, { ...second, port: '1-1' });
  usb.plug(a, { ...PANEL, port: '1-2' });
  await pass(2400);
  a.close('tgt');
  b.close('cancel');
  expect([end('a').down, end('b').down]).toEqual([['tgt'], ['cancel']]);
});

test.each([null, 'SHARED'])('boards whose serial number is %s go by port', async (serial) => {
  const { usb, pass, plug, importProfile, end, view } = bench([...TWO]);
  const [a, b] = [new PadPlayer(), new PadPlayer()];
  await importProfile(await plug(a, { ...PAD, serial }), BOX, 'a');
  await importProfile(await plug(b, { ...PAD, serial, port: '1-2' }), BOX, 'b');
  expect(view('panels').map(({ place }) => place)).toEqual(['port 1-1', 'port 1-2']);
  usb.unplug(a);
  await pass(2400);
  b.flip();
  b.flip(0);
  await pass(20);
  expect([end('a').down, end('b').down]).toEqual([[], ['bell']]);
});

test('a section has one panel, and a panel one section', async () => {
  const { app, clock, plug, bindPanel, view } = bench([...TWO]);
  await bindPanel();
  const codeOf = async (section: string, device: string) =>
    ((await app.call('panels.bind', { section, device })) as { code: string }).code;
  const other = await plug(new PanelPlayer(clock), { ...PANEL, serial: 'LCP-0002' });
  expect(await codeOf('b', view('devices')!.found[0]!.path)).toBe('device-in-use');
  expect(await codeOf('a', other)).toBe('has-panel');
  expect(await codeOf('b', '/dev/null')).toBe('no-device');
  expect(await codeOf('b', await plug(new PadPlayer(), PAD))).toBe('needs-profile');
});

test('short, garbled, repeated and flooding reports are counted and dropped', async () => {
  const { bindPanel, end, view, pass } = bench();
  const { panel } = await bindPanel();
  panel.closed.add('tgt');
  const old = panel.report();
  panel.send(old.subarray(0, 9));
  panel.send(old.map((byte, at) => (at === 14 ? byte ^ 1 : byte)));
  panel.open('tgt');
  panel.send(old);
  expect(end().down).toEqual([]);
  for (let count = 0; count < 1000; count += 1) panel.close('tgt');
  panel.open('tgt');
  await pass(1100);
  expect(end().down).toEqual([]);
  const { dropped, state } = view('panels')[0]!;
  expect([dropped.short, dropped.garbled, dropped.stale, state]).toEqual([1, 1, 1, 'working']);
  expect(dropped.flood).toBeGreaterThan(800);
});

test('a panel of another version is refused in words', async () => {
  const { app, plug, view, pass } = bench();
  const panel = new PadPlayer();
  await must(app, 'panels.bind', { section: 'a', device: await plug(panel, PANEL) });
  panel.send(Uint8Array.of(0x4c, 2, 0));
  await pass(10);
  expect(view('alarms')[0]!.says).toContain('speaks version 2 of the protocol, not version 1');
});

test("a board's first report is no press, bounce is one, and a flood sticks no button", async () => {
  const { plug, importProfile, end, view, pass, app } = bench();
  const pad = new PadPlayer();
  await importProfile(await plug(pad, PAD), BOX);
  expect(view('panels')[0]!.says).toContain('press any button');
  pad.flip(0, 1);
  await pass(50);
  expect([end().down, end().controls['sm-key']]).toEqual([[], 'in']);
  for (const ms of [50, 3, 2, 4, 3, 50]) {
    pad.flip(0);
    await pass(ms);
  }
  expect([end().down, app.need().station.state('a').beats.groups]).toEqual([['bell'], [1]]);
  pad.send(Uint8Array.of(0, 0));
  pad.send(new Uint8Array(9));
  for (let count = 0; count < 2000; count += 1) pad.flip();
  pad.flip(0);
  await pass(1100);
  expect(end().down).toEqual([]);
  expect(view('panels')[0]!.dropped).toMatchObject({ short: 1, garbled: 1, flood: 510 });
});

test('permission denied comes with its remedy, on the page and the command line', async () => {
  const { app, usb, plug, view } = bench();
  expect(await listing({}, usb)).toBe('No USB panel or board is plugged in.\n');
  const device = await plug(new PadPlayer(), { ...PAD, denied: true });
  const rule =
    'SUBSYSTEM=="hidraw", ATTRS{idVendor}=="0079", ATTRS{idProduct}=="0006", MODE="0660", GROUP="plugdev", TAG+="uaccess"';
  const first = `echo '${rule}' | sudo tee /etc/udev/rules.d/70-lineclear-0079-0006.rules`;
  expect(view('devices')!.found[0]!.remedy![0]).toBe(first);
  expect(await app.call('panels.learn', { section: 'a', device })).toMatchObject({
    code: 'denied',
  });
  expect(await listing({}, usb)).toContain(first);
  expect((await listing({ udev: true }, usb)).split('\n').slice(1)).toEqual([
    expect.stringContaining('ATTRS{serial}=="LCP-*"'),
    rule,
    '',
  ]);
});
