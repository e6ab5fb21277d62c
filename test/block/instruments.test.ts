import { expect, test } from 'vitest';
import { pairOf } from './pair.ts';

test('push-button lamps light only while a button is down, but TOL always shows', () => {
  const [x] = pairOf('kyosan');
  x.press('bell', 'tgt');
  x.set('lss', 'reversed');
  x.train('enters');
  expect(x.shows).toMatchObject({ block: 'tgt', lit: false, tol: true });
  x.hold('panel-lamp');
  expect(x.shows.lit).toBe(true);
});

test("the galvanometer moves for one end's current, and lies still for both", () => {
  const [x, y] = pairOf('daido');
  x.hold('bell', 'pb2');
  expect([x.shows.galvo, y.shows.galvo]).toEqual([true, true]);
  y.hold('bell', 'pb2');
  expect([x.shows.galvo, y.shows.galvo]).toEqual([false, false]);
});

test("a panel's arrows go green, red and flashing, and it closes by itself", () => {
  const [x, y] = pairOf('ufsbi');
  const arrows = () => [x.shows.panel!.tgt, y.shows.panel!.tcf];
  x.press('bell', 'tgt');
  expect(arrows()).toEqual(['green', 'green']);
  x.set('lss', 'reversed');
  x.train('enters');
  expect(arrows()).toEqual(['red', 'red']);
  y.train('passes-home', 'complete');
  expect(arrows()).toEqual(['flashing', 'flashing']);
  x.set('lss', 'normal');
  expect(arrows()).toEqual(['off', 'off']);
});

test('a false count puts the signal to ON at once, and a reset frees the line', () => {
  const [x, y] = pairOf('ssbpac');
  x.press('bell', 'tgt');
  x.set('lss', 'reversed');
  y.do({ type: 'false-count' });
  expect(x.shows).toMatchObject({ lss: 'red', panel: { lineFree: false } });
  y.hold('reset-coop');
  x.set('reset-key', 'in');
  x.press('reset');
  expect(x.shows).toMatchObject({ lss: 'red', panel: { lineFree: true }, counters: { reset: 1 } });
  expect(pairOf('daido')[0].do({ type: 'false-count' })).toBe('not-fitted');
});

test.each(['line-down', 'restart', 'panel-lost'] as const)(
  'after %s the signal is at ON until its control is worked again',
  (type) => {
    const [x] = pairOf('podanur');
    x.press('bell', 'tgt');
    x.set('lss', 'reversed');
    x.do({ type });
    x.connect();
    expect(x.shows).toMatchObject({ block: 'tgt', lss: 'red', snr: false });
    x.set('lss', 'normal');
    x.set('lss', 'reversed');
    expect(x.shows.lss).toBe('green');
  },
);

test("a move with a stuck key is a shunt only while the other station's key is out", () => {
  const move = { type: 'track', event: 'enters', keyless: true } as const;
  const [x, y] = pairOf('daido');
  y.set('shunt-key', 'out');
  x.do(move);
  expect(x.facts.at(-1)).toEqual({ kind: 'shunt-move', inSection: true });
  const [unprotected] = pairOf('daido');
  unprotected.do(move);
  expect(unprotected.shows.tol).toBe(true);
});

test('an end is not restored while the other is held by a train with no Line Clear', () => {
  const [x, y] = pairOf('kyosan');
  x.do({ type: 'suspend' });
  x.do({ type: 'restore' });
  x.train('enters');
  expect(y.do({ type: 'restore' })).toBe('far-unaware');
  x.do({ type: 'suspend' });
  expect(y.do({ type: 'restore' })).toBeUndefined();
});
