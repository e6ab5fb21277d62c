import { describe, expect, test } from 'vitest';
import { STEPS_DONE } from '../../preload/contract/working.ts';
import { SIGHTINGS, type Sighting } from '../../main/block/sightings.ts';
import { correctionIn } from '../../main/register/corrections.ts';
import { openBeside, type Beside } from './desk.ts';

const shown = (sm: Beside) => {
  const { indications, state, checklist, train } = sm.view();
  return { indications, state, checklist, train };
};

describe('a report that breaks a rule is taken, told and written in red', () => {
  test.each([
    [['line-clear-obtained'], 'line-clear-without-pn', { block: 'tgt' }],
    [['lss-cleared'], 'no-line-clear', { lss: 'green' }],
    [['train-left-here'], 'entered-without-line-clear', { tol: true }],
    [['train-left-there'], 'entered-without-line-clear', { tol: true }],
    [['far-shunting:on', 'line-clear-given'], 'far-shunting', { block: 'tcf' }],
    [['line-clear-obtained', 'section-closed'], 'line-clear-stands', { block: 'closed' }],
    [['line-clear-given', 'line-clear-obtained'], 'not-closed', { block: 'tgt' }],
    [
      ['line-clear-given', 'train-left-there', 'section-closed'],
      'train-in-section',
      { tol: false },
    ],
    [['line-clear-obtained', 'cancel-started', 'lss-cleared'], 'cancelling', { lss: 'green' }],
  ])('%j', async (happenings, code, indications) => {
    const sm = await openBeside();
    for (const what of happenings) await sm.happen(what);
    expect(sm.view().indications).toMatchObject(indications);
    expect(sm.irregularities()).toContain(code);
    expect(sm.entries().findLast(({ kind }) => kind === 'irregularity')!.ink).toBe('red');
    expect(sm.warnings()).toHaveLength(sm.irregularities().length);
  });

  test('a shunt key drawn on Line Clear, and points set without their key', async () => {
    const sm = await openBeside({ siding: 'slip' });
    await sm.send();
    await sm.follow(/Confirm that the key/);
    await sm.set('shunt-key', 'out');
    await sm.set('siding-points', 'set');
    expect(sm.irregularities()).toEqual(['not-closed', 'key-not-at-points']);
    expect(sm.view().indications.controls).toMatchObject({ 'shunt-key': 'out' });
  });

  test('the same private number given twice running', async () => {
    const sm = await openBeside();
    await sm.offer('1');
    await sm.record({ pn: '33' });
    await sm.follow();
    await sm.offer('2');
    await sm.record({ pn: '33' });
    expect(sm.irregularities()).toEqual(['pn-given-twice']);
    expect(sm.entries().filter(({ pn }) => pn === '33')).toHaveLength(2);
  });
});

test.each(['podanur', 'daido', 'ufsbi'] as const)(
  'no sighting is ever refused on %s',
  async (make) => {
    const sm = await openBeside({ make, siding: 'catch' });
    const all = Object.keys(SIGHTINGS) as Sighting[];
    // Strides that share no factor with the list's length put each sighting after many others.
    const reports = [1, 3, 5, 9, 11, 13].flatMap((stride) =>
      all.map(
        (_, at) => ({ type: 'sighting', sighting: all[(at * stride) % all.length]! }) as const,
      ),
    );
    expect(sm.station.submit('a', { type: 'report', reports })).toBeNull();
    expect(sm.kinds()).toContain('train-arrived');
  },
);

test('a control reversed under a locked signal leaves it at ON, and breaks no rule', async () => {
  const sm = await openBeside();
  await sm.set('lss', 'reversed');
  expect(sm.view().indications).toMatchObject({ lss: 'red', snr: false });
  expect(sm.irregularities()).toEqual([]);
});

test('a contact that repeats what the SM recorded writes nothing more', async () => {
  const sm = await openBeside();
  await sm.send();
  await sm.follow(/starts and enters/);
  const before = sm.entries();
  await sm.happen('line-clear-obtained');
  await sm.happen('lss-cleared');
  expect(sm.entries()).toEqual(before);
});

test('a section that is worked on the console takes no reports', async () => {
  const sm = await openBeside({ wayOfWorking: 'linked' });
  const reports = [{ type: 'sighting', sighting: 'line-clear-obtained' }] as const;
  expect(sm.station.submit('a', { type: 'report', reports })?.code).toBe('not-beside');
  expect(await sm.attempt('beside.record', { what: 'lss-cleared', answers: {} })).toMatchObject({
    code: 'not-recordable',
  });
});

test("over a dead link the neighbour's words are recorded", async () => {
  const sm = await openBeside({ wayOfWorking: 'linked' });
  await sm.offer('12704');
  expect(sm.view().checklist!.title).toMatch(/Receiving 12704/);
  await sm.call('section.enter', { entry: { type: 'say', speech: { what: 'grant', pn: '21' } } });
  expect(await sm.record()).toEqual([expect.stringMatching(/repeats/)]);
  expect(sm.entries().at(-1)!.text).toMatch(/PN 21 repeated/);
  expect(sm.view().checklist!.current.action).toBeNull();
});

describe('a run', () => {
  test('can be recorded in part, without the answers to the rest', async () => {
    const sm = await openBeside();
    await sm.send();
    await sm.record();
    const step = sm.view().checklist!.current.id;
    await sm.call('section.do-step', { step, answers: { [STEPS_DONE]: '3' } });
    expect(sm.view().checklist!.current.text).toBe('Westpur grants it with a private number');
    expect(await sm.attempt('section.do-step', { step, answers: {} })).toMatchObject({
      code: 'step-not-due',
    });
  });

  test.each([
    ['', /"Private number received" is needed/],
    ['4x', /one to six digits/],
  ])('writes nothing if the private number is "%s"', async (pn, says) => {
    const sm = await openBeside();
    await sm.send();
    await sm.record();
    const before = sm.entries();
    await expect(sm.record({ pn })).rejects.toThrow(says);
    expect(sm.entries()).toEqual(before);
  });
});

test('beats that are no code, and a counter reading, are recorded as typed', async () => {
  const sm = await openBeside();
  await expect(sm.happen('heard:other', { beats: 'many' })).rejects.toThrow(/such as 7 or 3 2/);
  await sm.happen('heard:other', { beats: '3 2' });
  expect(sm.entries().at(-1)!.text).toBe('3 pause 2 received: no such code');
  await sm.happen('reading:cancel', { reading: '4711' });
  expect(sm.view().indications.counters.cancel).toBe(4711);
});

describe('a slip', () => {
  const slipsOf = async (sm: Beside) => (await sm.call('beside.slips')).slips;
  const takeBack = async (sm: Beside, nth = 0) =>
    sm.call('beside.take-back', { seq: (await slipsOf(sm))[nth].seq, reason: 'Wrong section' });

  test('is struck through, and the shown state is what it was', async () => {
    const sm = await openBeside();
    await sm.send();
    await sm.follow(/starts and enters/);
    const [before, kept] = [shown(sm), sm.entries()];
    await sm.record();
    await sm.record();
    const slipped = sm.entries().slice(kept.length);
    await takeBack(sm, 1);
    expect(shown(sm)).toEqual(before);
    const corrections = sm.entries().slice(kept.length + slipped.length);
    expect(corrections.map(correctionIn)).toMatchObject(
      slipped.map(({ seq }) => ({ of: seq, field: 'struck', reason: 'Wrong section' })),
    );
    await sm.follow();
    expect(sm.irregularities()).toEqual([]);
  });

  test('takes its alarm with it, and its row number is not used again', async () => {
    const sm = await openBeside();
    await sm.offer('111');
    await takeBack(sm);
    await sm.happen('train-left-here');
    expect(sm.view().state.says).toMatch(/no Line Clear/);
    await takeBack(sm);
    expect(sm.view().state.says).toBe('Nobody holds the section');
    expect(await slipsOf(sm)).toEqual([]);
    await sm.offer('222');
    expect(sm.entries().at(-1)).toMatchObject({ train: '222', row: 2 });
  });

  test('in the train number or the PN is corrected in place, and stays corrected', async () => {
    const sm = await openBeside();
    await sm.send('17252');
    await sm.record();
    await sm.record({ pn: '74' });
    await sm.record();
    const right: Record<string, string> = { train: '17225', pn: '47' };
    for (const { field, of } of (await sm.call('beside.slips')).correctable) {
      const change = { field, value: right[field] };
      expect(
        await sm.app.call('register.correct', { of, change, reason: 'Mistyped' }),
      ).toMatchObject({ ok: true });
    }
    expect(sm.view().state.says).toBe('You hold Line Clear for 17225');
    await takeBack(sm);
    expect(sm.view().checklist!.title).toMatch(/17225/);
    expect(sm.station.state('a').ledger).toMatchObject({
      lastPnReceived: '47',
      enquiries: { out: { pn: '47' } },
    });
  });

  test('cannot take back a numbered ticket, or what came before it', async () => {
    const sm = await openBeside();
    await sm.send();
    await sm.follow(/Take off the Last Stop Signal/);
    const [{ seq }] = await slipsOf(sm);
    await sm.begin('lss-failed');
    await sm.follow(/Print it/);
    expect(await sm.attempt('beside.take-back', { seq, reason: 'No' })).toMatchObject({
      code: 'no-such-slip',
    });
  });
});
