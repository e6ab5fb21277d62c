import { expect, test } from 'vitest';
import type { Make } from '../../main/block/controls.ts';
import type { Entry } from '../../main/procedures/entries.ts';
import { INSTRUMENT_CONTACTS, type InstrumentContact } from '../../native/profile.ts';
import { bench, padProfile } from './bench.ts';
import { PadPlayer, PanelPlayer } from './devices.ts';
import { must } from './panel-sm.ts';
import { PAD, PANEL } from './simulated-usb.ts';

const train = { number: '17225', description: 'passenger' } as const;
const STATES = /^(line-clear|train-|lss-|section-|cancel|panel-(im)?possible|irregularity)/;

async function beside(make: Make, ...found: InstrumentContact[]) {
  const b = bench([{ make, wayOfWorking: 'beside' }]);
  const board = new PadPlayer();
  const profile = padProfile([...INSTRUMENT_CONTACTS], 'follow');
  await b.importProfile(await b.plug(board, PAD), JSON.stringify(profile));
  async function flip(ms: number, ...contacts: InstrumentContact[]) {
    board.flip(...contacts.map((contact) => INSTRUMENT_CONTACTS.indexOf(contact)));
    await b.pass(ms);
  }
  async function blink(times: number, ms: number, ...contacts: InstrumentContact[]) {
    for (let half = 0; half < times * 2; half += 1) await flip(ms, ...contacts);
  }
  const enter = (entry: Entry) => must(b.app, 'section.enter', { section: 'a', entry });
  await flip(100, ...found);
  const facts = () =>
    b
      .entries()
      .filter(({ kind }) => STATES.test(kind))
      .map(({ kind, detail }) => JSON.parse(detail).code ?? kind);
  return { ...b, board, flip, blink, facts, enter };
}

test('lamps that light only under a button fill the register, and nothing is written', async () => {
  const { flip, blink, facts, pass, end, board, enter } = await beside('podanur');
  await enter({ type: 'say', speech: { what: 'ask', train } });
  await enter({ type: 'hear', words: { what: 'grant', pn: '42' } });
  await enter({ type: 'say', speech: { what: 'repeat' } });
  await blink(1, 120, 'bell', 'lamp:closed');
  await blink(2, 120, 'bell', 'lamp:tgt');
  await pass(10_000);
  expect(end().position).toBe('tgt');
  await flip(2000, 'lamp:lss-off');
  // The signal goes red a moment before Train On Line shows.
  await flip(300, 'lamp:lss-off');
  await flip(5000, 'lamp:tol');
  await blink(3, 120, 'bell', 'lamp:tgt');
  await flip(5000, 'lamp:tol');
  await blink(4, 120, 'bell', 'lamp:closed');
  expect(facts()).toEqual([
    'line-clear-obtained',
    'lss-cleared',
    'lss-replaced',
    'train-entered',
    'train-arrived',
    'section-closed',
  ]);
  expect(board.heard).toEqual([]);
});

test('a flashing lamp is one fact', async () => {
  const { app, flip, blink, facts, enter } = await beside('ufsbi', 'lamp:closed');
  const pnGiven = () => app.need().station.state('a').ledger.lastPnGiven!;
  await enter({ type: 'hear', words: { what: 'ask', train } });
  await enter({ type: 'say', speech: { what: 'grant' } });
  await enter({ type: 'hear', words: { what: 'repeat', pn: pnGiven() } });
  await flip(3000, 'lamp:closed', 'lamp:tcf');
  await flip(100, 'lamp:tcf');
  await blink(5, 500, 'lamp:tol');
  await blink(1, 500, 'arrival');
  await blink(5, 500, 'lamp:tcf');
  await flip(3000, 'lamp:closed');
  expect(facts()).toEqual(['line-clear-given', 'train-entered', 'train-arrived', 'section-closed']);
});

test('the Free lamp makes a closing a cancellation, which is held to its rules', async () => {
  const { flip, blink, facts } = await beside('kyosan');
  await blink(1, 500, 'lamp:tgt');
  const before = facts().length;
  await flip(3000, 'lamp:free');
  await flip(0, 'lamp:free');
  await blink(1, 500, 'lamp:closed');
  expect(facts().slice(before)).toEqual([
    'cancel-started',
    'cancel-free',
    'cancelled',
    'withdrawn-without-pn',
    'section-closed',
  ]);
});

test('bell contacts become signals, each way', async () => {
  const { app, blink, pass, entries } = await beside('podanur');
  await blink(6, 150, 'far-bell');
  await pass(1200);
  await blink(2, 150, 'far-bell');
  await pass(3000);
  await blink(1, 150, 'far-bell');
  await blink(1, 150, 'bell');
  // A real station runs on the PC's own clock, which ends the code beaten here.
  expect(app.need().station.state('a').beats.groups).toEqual([1]);
  const signals = entries().filter(({ kind }) => kind === 'signal');
  expect(signals.map(({ detail }) => JSON.parse(detail))).toMatchObject([
    { way: 'in', signal: 'no-tail-lamp' },
    { way: 'in', signal: 'call-attention' },
  ]);
});

test('what the SM has recorded first is not recorded again', async () => {
  const { app, flip, facts } = await beside('daido', 'lamp:closed');
  const reports = [{ type: 'sighting', sighting: 'line-clear-given' }] as const;
  app.need().station.submit('a', { type: 'report', reports });
  const before = facts();
  await flip(1000, 'lamp:closed', 'lamp:tcf');
  expect(facts()).toEqual(before);
});

test('relays may overlap, but a lasting clash is an alarm, and no lamp is believed', async () => {
  const { flip, facts, view, end } = await beside('daido', 'lamp:closed');
  await flip(300, 'lamp:tcf');
  await flip(4000, 'lamp:closed');
  expect([view('alarms'), end().position]).toEqual([[], 'tcf']);
  await flip(1000, 'lamp:tgt');
  expect(view('alarms')).toMatchObject([
    { level: 'danger', says: expect.stringContaining('Train Going To lamp and the Train Coming') },
  ]);
  await flip(1000, 'lamp:tol');
  await flip(2000, 'lamp:tgt');
  expect(end().train).toBe('none');
  await flip(2000);
  expect([view('alarms'), end().train]).toEqual([[], 'entered']);
  expect(facts().filter((fact) => fact.startsWith('panel'))).toEqual([
    'panel-impossible',
    'panel-possible',
  ]);
});

test('a clash that shows only under a button is an alarm too, and darkness does not end it', async () => {
  const { blink, pass, view } = await beside('podanur');
  await blink(3, 120, 'lamp:closed', 'lamp:tgt');
  await pass(10_000);
  expect(view('alarms').map(({ code }) => code)).toEqual(['impossible-lamps']);
});

test('nothing that drives lamps or locks can be bound beside the instrument', async () => {
  const { app, clock, plug } = await beside('podanur');
  await must(app, 'panels.unbind', { section: 'a' });
  const device = await plug(new PanelPlayer(clock), PANEL);
  expect(await app.call('panels.bind', { section: 'a', device })).toMatchObject({
    code: 'read-only',
  });
});
