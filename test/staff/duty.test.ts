import { expect, test, vi } from 'vitest';
import { scratchFolder } from '../support/folders.ts';
import { INSPECTOR, RELIEF, SM, type TestStation } from '../support/stations.ts';
import { newOffice, openOffice, stopTheClock, type Office } from './office.ts';

const MINUTE = 60_000;
const linked = { wayOfWorking: 'linked' } as const;

async function manned(station: TestStation = { sections: [linked] }) {
  const office = await newOffice(station);
  await office.signsIn(SM);
  return office;
}

const handOver = (office: Office, changes: object = {}, from = SM, to = RELIEF) =>
  office.tries('duty.hand-over', {
    outgoing: { pin: from.pin },
    incoming: office.sign(to),
    readings: {},
    ...changes,
  });

test("each section's register gets its own counters, over both names", async () => {
  const office = await manned({
    sections: [linked, { make: 'daido' }, { ...linked, make: 'ufsbi', evaluator: true }],
  });
  expect(await handOver(office, { readings: { b: { s1: 41 } } })).toBe('reading-missing');
  expect(await handOver(office, { readings: { a: { cancel: 9 }, b: { s1: 41, s2: 7 } } })).toBe(
    'ok',
  );
  const said = (counters: string) =>
    `Charge passed from K. Rao to S. Devi. ${counters}. Signed by K. Rao and S. Devi`;
  expect(office.entries('handover').slice(1)).toMatchObject([
    { section: 'a', ink: 'black', text: said('Cancel counter 0') },
    { section: 'b', ink: 'black', text: said('S1 counter 41, S2 counter 7') },
    { section: 'c', ink: 'black', text: said('Cancel counter 0, Reset counter 0') },
  ]);
  expect(office.restart().views.station?.onDuty).toBe(RELIEF.name);
});

test('a counter that has moved with no entry to account for it is written in red', async () => {
  const office = await manned({ sections: [{}] });
  await handOver(office, { readings: { a: { cancel: 41 } } });
  expect(office.views.sections[0]?.indications.counters.cancel).toBe(41);
  await handOver(office, { readings: { a: { cancel: 41 } } }, RELIEF, SM);
  expect(office.entries('handover').at(-1)?.ink).toBe('black');
  await handOver(office, { readings: { a: { cancel: 43 } } });
  expect(office.entries('handover').at(-1)).toMatchObject({
    ink: 'red',
    text: expect.stringContaining('reads 43, but the register accounts for 41'),
  });
});

test('charge passes only on both signatures, and only if it can be written', async () => {
  const office = await manned();
  expect(await handOver(office, { outgoing: { pin: RELIEF.pin } })).toBe('wrong-pin');
  expect(await handOver(office, { incoming: office.sign(RELIEF, SM.pin) })).toBe('wrong-pin');
  expect(await handOver(office, {}, SM, INSPECTOR)).toBe('not-in-role');
  expect(await handOver(office, {}, SM, SM)).toBe('same-person');
  office.failWrites();
  expect(await handOver(office)).toBe('not-written');
  office.failWrites(false);
  expect(office.views.station?.onDuty).toBe(SM.name);
  expect((await Promise.all([handOver(office), handOver(office)])).sort()).toEqual([
    'duty-changed',
    'ok',
  ]);
  expect(office.entries('handover')).toHaveLength(2);
});

test('a relief takes a locked console from an absent SM, in red', async () => {
  const office = await manned();
  await office.does('staff.lock');
  expect(await handOver(office, { outgoing: { absent: 'Taken ill' } })).toBe('ok');
  expect(office.entries('handover').at(-1)).toMatchObject({
    ink: 'red',
    text: expect.stringContaining('Signed by S. Devi alone: Taken ill'),
  });
  expect(office.views.staff?.duty).toMatchObject({ person: { name: RELIEF.name }, locked: false });
});

test('with a train in the section the SM stays, unless an exception is entered', async () => {
  const office = await manned();
  office.occupy('a');
  expect(await handOver(office)).toBe('section-open');
  expect(await office.tries('duty.sign-off', { pin: SM.pin })).toBe('section-open');
  expect(await handOver(office, { exception: 'engine-failure' })).toBe('ok');
  expect(office.entries('handover-occupied')).toMatchObject([
    {
      section: 'a',
      ink: 'red',
      text: expect.stringMatching(/still occupied.*Engine failure. Signed by K. Rao and S. Devi/),
    },
  ]);
  expect(await office.tries('duty.test', { section: 'a', fault: null })).toBe('section-open');
});

test('signing off leaves the duty vacant', async () => {
  const office = await manned();
  await office.does('duty.sign-off', { pin: SM.pin });
  expect(office.views.station?.onDuty).toBeNull();
  expect(await office.signsIn(RELIEF)).toBe('ok');
});

test('each make has its test, and a failed one calls for suspension', async () => {
  const office = await manned({ sections: [{}, { make: 'daido' }, { make: 'ssbpac' }] });
  const tests = () => office.views.duty?.sections.map((section) => section.test?.text);
  expect(tests()).toEqual([
    expect.stringContaining('Last Stop Signal'),
    expect.stringContaining('handle'),
    undefined,
  ]);
  await office.does('duty.test', { section: 'a', fault: null });
  await office.does('duty.test', { section: 'b', fault: 'The handle turned to TGT' });
  expect(await office.tries('duty.test', { section: 'a', fault: null })).toBe('no-test-due');
  expect(office.entries('instrument-test')).toMatchObject([
    { section: 'a', by: SM.name, text: expect.stringContaining('passed') },
    { section: 'b', ink: 'red', text: expect.stringContaining('FAILED: The handle turned') },
  ]);
  expect(office.views.alarms).toMatchObject([
    { section: 'b', level: 'danger', says: expect.stringContaining('Suspend block working') },
  ]);
});

test('handover can be tried in practice, with no PINs', async () => {
  const office = openOffice(scratchFolder(), true);
  const incoming = { person: office.views.staff!.people[1]!.id, pin: '' };
  await office.does('duty.hand-over', { outgoing: { pin: '' }, incoming, readings: {} });
  await office.does('duty.inspect');
  expect(office.entries('inspection')[0]?.by).toBe('Sample Relief');
  expect(await office.tries('staff.remove', { person: 'sample' })).toBe('sample-staff');
});

test('the daily check and an inspection carry their own signatures', async () => {
  stopTheClock();
  const office = await manned();
  const check = (who: typeof SM, day: string) =>
    office.tries('duty.daily-check', { ...office.sign(who), day });
  expect(await check(RELIEF, '2027-03-02')).toBe('day-to-come');
  expect(await check(RELIEF, '2027-02-30')).toBe('bad-input');
  expect(await check({ ...RELIEF, pin: '1' }, '2027-02-28')).toBe('wrong-pin');
  expect(await check(RELIEF, '2027-02-28')).toBe('ok');
  await office.signsIn(INSPECTOR);
  await office.does('duty.inspect', { remarks: 'In order' });
  expect([...office.entries('daily-check'), ...office.entries('inspection')]).toMatchObject([
    { by: RELIEF.name, text: 'Entries of 2027-02-28 checked and signed by S. Devi' },
    { by: INSPECTOR.name, text: 'Register inspected and signed by T. Iyer: In order' },
  ]);
});

test('the time check is asked for from 16:00 until it is entered, each day', async () => {
  stopTheClock('2027-03-01T15:00:00+05:30');
  let office = await manned({ sections: [{}] });
  const dueAfter = async (minutes: number) => {
    vi.advanceTimersByTime(minutes * MINUTE);
    await new Promise(setImmediate);
    return office.views.duty?.timeCheckDue;
  };
  await office.does('duty.time-check', { minutesFast: 0 });
  expect([await dueAfter(59), await dueAfter(1)]).toEqual([false, true]);
  office = office.restart();
  expect(await dueAfter(0)).toBe(true);
  await office.does('duty.time-check', { minutesFast: -2 });
  expect(office.entries('time-check')).toMatchObject([
    { ink: 'black', text: 'Time checked with Control: clock correct' },
    { ink: 'red', text: 'Time checked with Control: clock 2 min slow' },
  ]);
  expect([await dueAfter(24 * 60 - 1), await dueAfter(1)]).toEqual([false, true]);
});
