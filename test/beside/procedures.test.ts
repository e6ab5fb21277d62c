import { describe, expect, test } from 'vitest';
import { MAKES, SIDINGS } from '../../main/block/controls.ts';
import { openBeside, type Beside } from './desk.ts';

const FAMILIES = ['kyosan', 'daido', 'ufsbi'] as const;

function expectAtRest(sm: Beside, irregularities: string[] = []) {
  expect(sm.view().checklist).toBeNull();
  expect(sm.view().state.says).toBe('Nobody holds the section');
  expect(sm.view().indications).toMatchObject({
    block: 'closed',
    tol: false,
    lss: 'red',
    home: 'red',
    buzzer: 'off',
    snr: true,
  });
  expect(sm.irregularities()).toEqual(irregularities);
  expect(sm.station.state('a').ledger.bell.awaited).toEqual({ in: null, out: null });
}

async function neighbourCalls(sm: Beside, call: string) {
  await sm.begin('neighbour-calls');
  await sm.record({ call, reason: 'Engine failed' });
}

describe('an ordinary train', () => {
  const plain = MAKES.map((make) => ({ make, controlled: false, siding: null }));
  const longest = FAMILIES.flatMap((make) =>
    SIDINGS.map((siding) => ({ make, controlled: true, siding })),
  );
  test.each([...plain, ...longest])(
    'takes at most ten actions on $make, siding $siding',
    async (fitted) => {
      const sm = await openBeside(fitted, fitted.controlled ? 'console' : 'paper');
      for (const open of [sm.send, sm.offer]) {
        await open();
        expect(1 + (await sm.follow()).length).toBeLessThanOrEqual(10);
        expectAtRest(sm);
      }
      const moves = ['line-clear-obtained', 'line-clear-given', 'train-entered', 'train-arrived'];
      const row = (train: string) =>
        sm
          .entries()
          .filter((entry) => entry.train === train)
          .map(({ kind }) => kind)
          .filter((kind) => [...moves, 'section-closed'].includes(kind));
      expect(row('17225')).toEqual(['line-clear-obtained', ...moves.slice(2), 'section-closed']);
      expect(row('17226')).toEqual(['line-clear-given', ...moves.slice(2), 'section-closed']);
      expect(sm.entries().filter(({ ink }) => ink === 'red')).toEqual([]);
    },
  );
});

describe.each(FAMILIES)('on %s', (make) => {
  test('Line Clear is cancelled at either end', async () => {
    const sm = await openBeside({ make });
    await sm.send();
    await sm.follow(/starts and enters/);
    await sm.begin('cancel');
    await sm.follow();
    // The test does not wait the 120 seconds.
    expectAtRest(sm, ['timer-running']);
    await sm.offer();
    await sm.follow(/enters the section/);
    await neighbourCalls(sm, 'Cancels Line Clear (reason, PN)');
    await sm.follow();
    expectAtRest(sm, ['timer-running']);
    expect(sm.kinds().filter((kind) => kind === 'cancelled')).toHaveLength(2);
    const counters = { kyosan: { cancel: 1 }, daido: { s1: 1 }, ufsbi: { cancel: 1 } };
    expect(sm.view().indications.counters).toMatchObject(counters[make]);
  });

  test('a train is pushed back at either end', async () => {
    const sm = await openBeside({ make });
    const early = make === 'ufsbi' ? ['timer-running'] : [];
    await sm.send();
    await sm.follow(/runs to/);
    await sm.begin('push-back');
    await sm.follow();
    expectAtRest(sm, early);
    await sm.offer();
    await sm.follow(/Take off the Home/);
    await neighbourCalls(sm, 'The train is pushing back');
    await sm.follow();
    expectAtRest(sm, early);
    expect(sm.kinds().filter((kind) => kind === 'pushed-back')).toHaveLength(2);
  });

  test.each([
    ['shunt', 'Asks to shunt'],
    ['stuck-key', 'Asks to shunt, with its key stuck'],
  ])('%s is worked at either end', async (procedure, call) => {
    const sm = await openBeside({ make });
    await sm.begin(procedure);
    await sm.follow();
    expectAtRest(sm);
    await neighbourCalls(sm, call);
    await sm.follow(/reports that shunting is over/);
    expect(sm.view().state.says).toMatch(/shunt key is out/);
    await sm.follow();
    expectAtRest(sm);
  });

  test('the instruments are tested both ways', async () => {
    const sm = await openBeside({ make });
    await sm.begin('testing');
    await sm.follow();
    expectAtRest(sm, ['timer-running']);
    expect(sm.kinds().filter((kind) => kind === 'cancelled')).toHaveLength(2);
    await sm.happen('heard:16');
    await sm.follow();
    expectAtRest(sm, ['timer-running', 'timer-running']);
  });

  test('an obstruction is given and heard, and Line Clear is refused', async () => {
    const sm = await openBeside({ make });
    await sm.call('section.signal', { signal: 'obstruction-danger' });
    await sm.follow();
    await sm.happen('heard:6');
    expect(sm.view().state.says).toBe('Obstruction danger stands');
    await sm.follow();
    await sm.offer();
    await sm.begin('refuse');
    await sm.follow();
    expectAtRest(sm);
  });

  test('trains run on paper, and block working is restored', async () => {
    const sm = await openBeside({ make });
    await sm.begin('suspend');
    await sm.follow();
    expect(sm.view().state.short).toBe('On paper');
    for (const open of [sm.send, sm.offer]) {
      await open();
      await sm.follow();
    }
    await sm.begin('restore');
    await sm.follow();
    expectAtRest(sm);
    expect(
      sm.kinds().filter((kind) => /^(ticket|section-closed|instrument-restored)$/.test(kind)),
    ).toEqual(['ticket', 'section-closed', 'section-closed', 'instrument-restored']);
  });
});

test.each(['6 1', '6 2', '6 3', '6 4'])('the paused code %s is heard and heeded', async (code) => {
  const sm = await openBeside();
  await sm.offer();
  await sm.follow(/Take off the Home/);
  await sm.happen(`heard:${code}`);
  await sm.follow();
  expect(sm.irregularities()).toEqual([]);
  expect(sm.view().state.short).toBe('Line Closed');
});

test.each([true, false])('the axle counter is reset, evaluator here: %s', async (evaluator) => {
  const sm = await openBeside({ make: 'ssbpac', evaluator });
  await sm.happen('line:occupied');
  await sm.begin('reset');
  await sm.follow();
  expectAtRest(sm);
  expect(sm.view().indications.counters.reset).toBe(evaluator ? 1 : 0);
});

test('a ticket is issued when the Last Stop Signal has failed', async () => {
  const sm = await openBeside();
  await sm.send();
  await sm.follow(/Take off the Last Stop Signal/);
  await sm.begin('lss-failed');
  await sm.follow();
  expectAtRest(sm);
  expect(sm.kinds()).toContain('ticket');
});

test('communication is opened in a total interruption', async () => {
  const sm = await openBeside();
  await sm.begin('suspend');
  const [{ choices = [] }] = sm.view().checklist!.current.questions as any;
  await sm.record({ cause: choices.find((cause: string) => /total/i.test(cause)) });
  await sm.follow();
  expect(sm.kinds().filter((kind) => kind === 'left-on-authority')).toHaveLength(2);
  expect(sm.irregularities()).toEqual([]);
});
