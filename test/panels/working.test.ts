import { expect, test } from 'vitest';
import type { Setting } from '../../main/block/controls.ts';
import { signIn } from '../support/signing.ts';
import { scratchFolder } from '../support/folders.ts';
import { ADMINISTRATOR, setUpFolder, SM } from '../support/stations.ts';
import { CONTACT_BITS } from '../usb/vectors.ts';
import { bench } from './bench.ts';
import { must } from './panel-sm.ts';

const train = { number: '17225', description: 'passenger' } as const;
const DESPATCH = { section: 'a', entry: { type: 'begin', procedure: 'despatch', train } } as const;
const set = (setting: Setting) => ({ section: 'a', operation: { type: 'set', ...setting } });

async function working(make: 'podanur' | 'daido' | 'ufsbi' = 'podanur') {
  const b = bench([{ make }]);
  return { ...b, ...(await b.bindPanel(CONTACT_BITS)) };
}

test.each(['podanur', 'daido', 'ufsbi'] as const)('a train each way on a %s', async (make) => {
  const { app, panel, sm, end, entries, pass, view } = await working(make);
  await must(app, 'practice.speed', { speed: 60 });
  await must(app, 'section.enter', DESPATCH);
  await sm.follow('the train enters', () => end().train === 'entered');
  await pass(10);
  expect(panel.on).toEqual(expect.arrayContaining(['tol', 'lss-red']));
  await sm.follow('closed', () => sm.state.ledger.jobs.length === 0);
  await pass(10_000);
  await must(app, 'practice.call-train', { section: 'a' });
  await sm.follow('the train comes', () => end().buzzer === 'entry');
  await pass(10);
  expect(panel.flashing).toContain('entry-buzzer');
  await sm.follow('closed', () => sm.state.ledger.jobs.length === 0);
  expect(entries().filter(({ kind }) => kind === 'section-closed')).toHaveLength(2);
  expect(entries().filter(({ kind }) => kind === 'irregularity')).toEqual([]);
  expect(view('alarms')).toEqual([]);
  expect(panel.on).not.toContain('tol');
  expect(panel.strokes).toBeGreaterThan(0);
});

test('a lock is fed only while the instrument would let its key out', async () => {
  const { panel, pass, end } = await working();
  const fed = async () => (await pass(10), panel.on.filter((each) => each.startsWith('free-')));
  panel.close('sm-key:in');
  expect(await fed()).toEqual([]);
  panel.close('bell', 'shk');
  expect(await fed()).toEqual(['free-shunt-key']);
  panel.open('shunt-key:in', 'bell', 'shk');
  expect(await fed()).toEqual([]);
  expect(end().controls['shunt-key']).toBe('out');
});

test("the Daido's handle is fed only during the far end's prolonged beat", async () => {
  const { app, panel, sm, pass, end } = await working('daido');
  await must(app, 'practice.call-train', { section: 'a' });
  await sm.follow('the grant', () => sm.state.ledger.enquiries.in?.pn);
  expect(panel.on).not.toContain('free-handle');
  await sm.follow('the prolonged beat', () => end().far?.prolongedBeat);
  await pass(10);
  expect(panel.on).toEqual(expect.arrayContaining(['free-handle', 'galvo']));
});

test("a code is timed by the panel's clock, however its reports are held up", async () => {
  const { panel, sm, pass, entries } = await working();
  panel.close('sm-key:in');
  const { send } = panel;
  async function heldUp(work: () => Promise<unknown>) {
    const waiting: Uint8Array[] = [];
    panel.send = (report) => void waiting.push(report);
    await work();
    panel.send = send;
    waiting.forEach(send);
  }
  const lastCode = async () => {
    await pass(2700);
    return JSON.parse(entries().findLast(({ kind }) => kind === 'signal')!.detail).groups;
  };
  // A delay must not make a pause, and a burst must not hide one.
  await sm.beat(2);
  await heldUp(() => sm.beat(1).then(() => pass(1400)));
  expect(await lastCode()).toEqual([3]);
  await pass(20_000);
  await heldUp(async () => {
    await sm.beat(1);
    await pass(1000);
    await sm.beat(2);
  });
  await pass(2700);
  expect(entries().map(({ detail }) => JSON.parse(detail).groups)).toContainEqual([1, 2]);
});

test('the screen is refused what the panel is master of, and keeps the rest', async () => {
  const { app, bindPanel, view, end, pass } = bench();
  await bindPanel(['bell', 'sm-key:in']);
  const refusal = {
    ok: false,
    says: "The USB panel is master of this control (SM's key): move it there.",
  };
  expect(view('panels')[0]!.masterOf).toEqual(["SM's key"]);
  const keyIn = set({ control: 'sm-key', position: 'in' });
  expect(await app.call('section.operate', keyIn)).toMatchObject(refusal);
  await must(app, 'section.enter', DESPATCH);
  const doStep = () =>
    app.call('section.do-step', {
      section: 'a',
      step: view('sections')[0]!.checklist!.current.id,
      answers: {},
    });
  await doStep();
  await pass(1500);
  expect(view('sections')[0]!.checklist!.current.needs).toContain('sm-key');
  expect(await doStep()).toMatchObject(refusal);
  await app.call('section.operate', set({ control: 'home', position: 'reversed' }));
  expect(end().controls).toMatchObject({ 'sm-key': 'out', home: 'reversed' });
});

test('the screen can always put a signal back, and give a danger signal', async () => {
  const { app, panel, pass, end, entries, view } = await working();
  panel.close('home:reversed');
  await app.call('section.operate', set({ control: 'home', position: 'normal' }));
  expect(end().homeOff).toBe(false);
  expect(view('alarms')[0]!.says).toContain(
    'disagrees with the instrument, which has Home control',
  );
  await must(app, 'section.signal', { section: 'a', signal: 'obstruction-danger' });
  await pass(6000);
  expect(entries().map(({ detail }) => JSON.parse(detail).signal)).toContain('obstruction-danger');
  expect([end().controls['sm-key'], end().homeOff]).toEqual(['out', false]);
});

test('a handle that is forced changes nothing, and is shown until it is put back', async () => {
  const { panel, end, view, listen, told } = await working('daido');
  listen();
  panel.close('sm-key:in', 'handle:tgt');
  expect(end().position).toBe('closed');
  expect(told).toEqual([expect.stringContaining('The handle is locked')]);
  expect(view('alarms').map(({ code }) => code)).toEqual(['panel-handle']);
  panel.open('handle:tgt');
  expect(view('alarms')).toEqual([]);
});

test('losing the panel puts the signal to red, and finding it again does not clear it', async () => {
  const { app, usb, panel, sm, end, pass, view } = await working();
  await must(app, 'section.enter', DESPATCH);
  await sm.follow('the signal is off', () => end().lssOff);
  const { send } = panel;
  panel.send = () => {};
  await must(app, 'practice.speed', { speed: 1 });
  await pass(2400);
  expect(end()).toMatchObject({ lssOff: false, position: 'tgt', controls: { lss: 'reversed' } });
  expect(view('alarms')[0]!.says).toBe('The USB panel does not answer. Work from the screen.');
  expect([panel.on, usb.opened(panel)]).toEqual([['tol', 'lss-red', 'home-red'], 0]);
  panel.send = send;
  await pass(2400);
  expect([view('panels')[0]!.state, end().lssOff]).toEqual(['working', false]);
});

test('the lamp test lights all but feeds no lock, and only with the section closed', async () => {
  const { app, panel, sm, pass, end } = await working();
  await must(app, 'panels.test-lamps', { section: 'a' });
  await pass(10);
  expect([panel.on.length, panel.on.at(-1), panel.strokes]).toEqual([24, 'siding-buzzer', 1]);
  await pass(3000);
  expect(panel.on).toEqual(['lss-red', 'home-red', 'link']);
  await must(app, 'section.enter', DESPATCH);
  await sm.follow('Line Clear', () => end().position === 'tgt');
  expect(await app.call('panels.test-lamps', { section: 'a' })).toMatchObject({
    code: 'section-open',
  });
});

test('in practice the simulated trains work the track, not the contacts', async () => {
  const { panel, end } = await working();
  panel.close('track:enters');
  expect(end().held).toBe('no');
});

test('on a linked section a panel needs an SM, and many axles make one train', async () => {
  const { app, bindPanel, end, entries, pass, listen, told } = bench();
  app.open(await setUpFolder(scratchFolder(), { sections: [{ wayOfWorking: 'linked' }] }));
  await signIn(app, ADMINISTRATOR);
  const { panel } = await bindPanel();
  listen();
  panel.close('home:reversed');
  expect([end().homeOff, told.length]).toEqual([false, 1]);
  panel.open('home:reversed');
  await signIn(app, SM);
  panel.close('home:reversed');
  expect(end().homeOff).toBe(true);
  for (let axle = 0; axle < 8; axle += 1) {
    panel.close('track:enters');
    panel.open('track:enters');
    await pass(1000);
  }
  expect(entries().filter(({ kind }) => kind === 'train-entered')).toHaveLength(1);
});
