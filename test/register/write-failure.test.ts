import { describe, expect, test } from 'vitest';
import { BELL_CODE } from '../../main/block/bell-code.ts';
import { verify } from '../../main/register/verify.ts';
import type { Station } from '../../main/station/station.ts';
import { accountsOf } from '../crash/agreement.ts';
import { openWorked } from './worked.ts';

const FREEING = ['line-clear-obtained', 'line-clear-given', 'lss-cleared', 'section-closed'];

/** From write number `failsFrom`, each is done in full and then rolled back, as at a failed commit. */
function diskOf({ register }: Station) {
  const disk = { writes: 0, failsFrom: Infinity };
  const transaction = register.transaction.bind(register);
  register.transaction = (work) =>
    transaction(() => {
      work();
      if ((disk.writes += 1) >= disk.failsFrom) throw new Error('disk I/O error');
    });
  return disk;
}

describe.each(['podanur', 'daido', 'ufsbi'] as const)('%s', (make) => {
  test.each(['out', 'in'])('a write fails at each step of a train going %s', (way) => {
    const worked = openWorked(make);
    const { station, register } = worked;
    const disk = diskOf(station);
    const shown: string[] = [];
    const broken: string[] = [];
    let before = station.state('a');
    station.stepped.add(({ noted, refusal, messages, state, input }) => {
      const kinds = noted.map(({ fact }) => fact.kind);
      shown.push(...kinds);
      if (station.writeFailure && kinds.some((kind) => FREEING.includes(kind)))
        broken.push(`freed by ${input.type}`);
      if (refusal?.code === 'not-written') {
        if (state.end !== before.end || state.ledger !== before.ledger || messages.length > 0)
          broken.push('acted');
        if (input.type === 'track') broken.push('the train was not shown');
      }
      before = state;
    });
    const from = register.head().seq;
    worked.run('17000', way);
    // The first train also has the SM's key to put in, so the second is counted.
    disk.writes = 0;
    worked.run('17000', way);
    const steps = disk.writes;
    expect(steps).toBeGreaterThan(10);

    for (let step = 1; step <= steps; step += 1) {
      disk.failsFrom = disk.writes + step;
      const refused = worked.begin(String(17_000 + step), way);
      expect(
        worked.runUntil(() => station.writeFailure !== null),
        `step ${step} fails`,
      ).toBe(true);
      worked.clock.advance(12_000);
      expect(station.writeFailure).toBe('disk I/O error');
      const onDisk = accountsOf(register);
      expect(onDisk.saved).toEqual(onDisk.told);

      disk.failsFrom = Infinity;
      worked.clock.advance(5000);
      expect(station.writeFailure).toBeNull();
      if (refused) worked.begin(String(17_000 + step), way);
      expect(
        worked.runUntil(() => worked.idle),
        `the train gets through after step ${step}`,
      ).toBe(true);
    }
    expect(broken).toEqual([]);
    const written = worked
      .entries()
      .slice(from)
      .map(({ kind }) => kind);
    expect(written.filter((kind) => kind !== 'write-failure')).toEqual(shown);
    expect(written.filter((kind) => kind === 'write-failure')).toHaveLength(steps);
    expect(verify(worked.file).ok).toBe(true);
  });

  test('Train On Line shows and is entered afterwards, though no write succeeds', () => {
    const worked = openWorked(make);
    const disk = diskOf(worked.station);
    worked.begin('17225', 'in');
    worked.runUntil(() => worked.neighbour.station.state('a').end.lssOff);
    disk.failsFrom = 0;
    expect(worked.runUntil(() => worked.station.state('a').end.train === 'entered', 60_000)).toBe(
      true,
    );
    expect(worked.entries('train-entered')).toEqual([]);

    // The TOL warning is sounding, and the first press of the bell only silences it.
    worked.robot.stop();
    worked.robot.hands.perform([{ do: 'beat', groups: [1] }]);
    worked.clock.advance(5000);
    worked.robot.hands.perform([{ do: 'beat', groups: BELL_CODE['obstruction-danger'].beats }]);
    worked.clock.advance(10_000);
    expect(worked.neighbour.station.state('a').ledger.obstruction).toBe('in');

    disk.failsFrom = Infinity;
    worked.clock.advance(5000);
    expect(worked.entries('train-entered')).toHaveLength(1);
    expect(worked.entries('signal').map(({ text }) => text)).toContain(
      'Obstruction danger (6 beats) sent',
    );
  });
});

test('a cancellation that cannot be written waits, and holds up no danger signal', () => {
  const worked = openWorked('ufsbi');
  const { station, robot, clock } = worked;
  const disk = diskOf(station);
  worked.begin('17225');
  worked.runUntil(() => station.state('a').end.position === 'tgt');
  expect(
    station.submit('a', { type: 'entry', entry: { type: 'begin', procedure: 'cancel' } }),
  ).toBeNull();
  expect(worked.runUntil(() => station.state('a').cancelEndsMs !== null)).toBe(true);
  robot.stop();
  disk.failsFrom = 0;
  clock.advance(300_000);
  expect(station.state('a').end.position).toBe('tgt');
  robot.hands.perform([{ do: 'beat', groups: [6] }]);
  clock.advance(10_000);
  expect(worked.neighbour.station.state('a').ledger.obstruction).toBe('in');
  disk.failsFrom = Infinity;
  clock.advance(20_000);
  expect(station.state('a').end.position).toBe('closed');
});

test("SQLite's own full disk refuses a remark, and loses nothing", () => {
  const { station, register, clock, file } = openWorked();
  const pages = register.db.pragma('page_count', { simple: true }) as number;
  register.db.pragma(`max_page_count = ${pages}`);
  const remark = { kind: 'remark', text: 'x'.repeat(9000) };
  expect(() => station.record(remark)).toThrow('The register cannot be written');
  expect(station.writeFailure).toBe('database or disk is full');
  register.db.pragma('max_page_count = 100000');
  clock.advance(5000);
  expect(register.latest(1)).toMatchObject([{ kind: 'write-failure', ink: 'red' }]);
  expect(verify(file).ok).toBe(true);
});
