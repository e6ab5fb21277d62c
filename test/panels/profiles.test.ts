import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bench, padProfile } from './bench.ts';
import { PadPlayer } from './devices.ts';
import { must } from './panel-sm.ts';
import { PAD } from './simulated-usb.ts';

async function learning(pad: PadPlayer) {
  const b = bench();
  const step = (step: 'listen' | 'skip' | 'back') => must(b.app, 'panels.learn-step', { step });
  await must(b.app, 'panels.learn', { section: 'a', device: await b.plug(pad, PAD) });
  pad.flip();
  await step('listen');
  await b.pass(1600);
  return {
    ...b,
    step,
    found: () => b.view('wizard')!.contacts.flatMap(({ found }) => found ?? []),
    twice: async (...buttons: number[]) => {
      for (let moves = 0; moves < 4; moves += 1) {
        pad.flip(...buttons);
        await b.pass(150);
      }
    },
  };
}

test('inverted contacts are learnt, and a key that rests in', async () => {
  const pad = new PadPlayer([127, 128, 0b0110, 0]);
  const { app, step, twice, found, view, pass, end } = await learning(pad);
  await twice(0);
  await twice(1);
  while (!view('wizard')!.says.startsWith('Shunt key')) await step('skip');
  await twice(2);
  expect(found().filter((each) => each !== 'skipped')).toEqual([
    'byte 2, bit 0',
    'byte 2, bit 1, inverted',
    'byte 2, bit 2',
  ]);
  await must(app, 'panels.learn-save', { name: 'Box' });
  await pass(10);
  pad.flip();
  pad.flip(1);
  await pass(20);
  expect([end().down, view('alarms'), view('wizard'), pad.heard]).toEqual([['tgt'], [], null, []]);
});

test('an axis, two buttons at once and a button already learnt are not taken', async () => {
  const pad = new PadPlayer();
  const { twice, found, step, pass } = await learning(pad);
  // This axis kept still while the wizard listened.
  for (const value of [129, 128, 131, 128, 129, 128, 127, 128, 255, 128]) {
    pad.bytes[1] = value;
    pad.flip();
    await pass(150);
  }
  await twice(3, 4);
  expect(found()).toEqual([]);
  await twice(3);
  await twice(3);
  expect(found()).toEqual(['byte 2, bit 3']);
  await step('back');
  await twice(12);
  expect(found()).toEqual(['byte 3, bit 4']);
});

test("a board's other numbered reports are passed over, and its profile exports", async () => {
  const pad = new PadPlayer([1, 127, 0, 0]);
  const { app, twice, pass, end, view, importProfile } = await learning(pad);
  await twice(5);
  await must(app, 'panels.learn-save', { name: 'घंटी / box' });
  await pass(10);
  pad.flip();
  pad.send(Uint8Array.of(2, 0, 255, 255));
  await pass(50);
  expect([end().down, view('panels')[0]!.dropped.garbled]).toEqual([[], 0]);

  const { download } = (await must(app, 'panels.export', { section: 'a' })) as { download: string };
  const file = app.files.take(download.split('/')[1]!);
  expect(file.name).toBe('घंटी-box.profile.json');
  await must(app, 'panels.unbind', { section: 'a' });
  await importProfile(view('devices')!.found[0]!.path, readFileSync(file.path));
  pad.flip();
  pad.flip(5);
  await pass(50);
  expect(end().down).toEqual(['bell']);
});

test('the wizard saves nothing empty, and says when its board is unplugged', async () => {
  const pad = new PadPlayer();
  const { app, usb, view } = await learning(pad);
  expect(await app.call('panels.learn-save', { name: 'Box' })).toMatchObject({
    code: 'nothing-learnt',
  });
  usb.unplug(pad);
  const says = 'The board is unplugged: close, and begin again.';
  expect(view('wizard')!.says).toBe(says);
  expect(await app.call('panels.learn-save', { name: 'Box' })).toMatchObject({ says });
});

const GOOD = padProfile(['bell']);
const text = (changes: object = {}) => JSON.stringify({ ...GOOD, ...changes });
const bit = { byte: 2, bit: 0, inverted: false };

test('a profile may be saved by a Windows editor', async () => {
  const { app, plug, importProfile } = bench();
  const device = await plug(new PadPlayer(), PAD);
  const utf16 = Buffer.from(`\ufeff${text()}\r\n`, 'utf16le');
  for (const content of [`\ufeff${text()}`, utf16, Buffer.from(utf16).swap16()]) {
    expect(await importProfile(device, content)).toMatchObject({ ok: true });
    await must(app, 'panels.unbind', { section: 'a' });
  }
});

test('a bad profile is refused with its cause', async () => {
  const { plug, importProfile, view } = bench();
  const device = await plug(new PadPlayer(), PAD);
  const causes = {
    'not JSON': '{"format":',
    'other kind of file': 'null',
    'larger than 64 KB': ' '.repeat(70_000),
    'newer Lineclear': text({ version: 2 }),
    'contacts.bell.bit': text({ contacts: { bell: { ...bit, bit: 8 } } }),
    whistle: text({ contacts: { whistle: bit } }),
    'on byte 4': text({ contacts: { bell: { ...bit, byte: 4 } } }),
    'same bit': text({ contacts: { bell: bit, tgt: bit } }),
    'no contacts': text({ contacts: {} }),
    'not a contact of a work profile': text({ contacts: { 'lamp:tol': bit } }),
    'is for a 0001:0006': text({ vendorId: 1 }),
    "follows the railway's instrument": text({ use: 'follow' }),
    'no contact that this section': text({ contacts: { pb2: bit } }),
  };
  for (const [cause, content] of Object.entries(causes)) {
    expect(await importProfile(device, content)).toMatchObject({
      says: expect.stringContaining(cause),
    });
  }
  expect(view('panels')).toEqual([]);
});
