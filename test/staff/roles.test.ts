import { expect, onTestFinished, test, vi } from 'vitest';
import { Gate } from '../../main/console/gate.ts';
import type { Access, Calls } from '../../preload/contract/call.ts';
import { CALLS } from '../../preload/contract/index.ts';
import { scratchFolder } from '../support/folders.ts';
import { ADMINISTRATOR, INSPECTOR, SM, type TestPerson } from '../support/stations.ts';
import { newOffice, openOffice, type Office } from './office.ts';

const calls: Calls = CALLS;

/** For the calls whose access depends on their input. Nothing in it is a danger signal. */
const INPUT = new Proxy<Record<PropertyKey, unknown>>(
  { operation: { type: 'set', control: 'lss', position: 'reversed' } },
  { get: (known, field) => known[field] ?? 'call-attention' },
);

/** The real gate and the real permits, before handlers that do nothing. */
async function callsThatPass({ app }: Office) {
  const handlers = Object.fromEntries(Object.keys(calls).map((name) => [name, () => {}]));
  const gate = new Gate([...app.features, { handlers }]);
  const passed = [];
  for (const [name, { input }] of Object.entries(calls)) {
    const parse = vi.spyOn(input, 'safeParse').mockReturnValue({ success: true, data: INPUT });
    onTestFinished(() => parse.mockRestore());
    const outcome = await gate.pass(name, INPUT);
    if (outcome.ok) passed.push(name);
    else expect([name, outcome.code]).toEqual([name, 'sign-in']);
  }
  return passed;
}

const callsFor = (...held: Access[]) =>
  Object.keys(calls).filter((name) => held.includes(calls[name]!.access(INPUT)));

test.each<[string, (TestPerson | 'lock')[], Access[]]>([
  ['nobody', [], []],
  ['the SM', [SM], ['staff', 'sm']],
  ['a locked console', [SM, ADMINISTRATOR, 'lock'], []],
  ['an inspector', [INSPECTOR], ['staff', 'inspector']],
  ['an administrator', [ADMINISTRATOR], ['staff', 'administrator']],
  ['an inspector at a locked console', [SM, 'lock', INSPECTOR], ['staff', 'inspector']],
  ['an administrator beside the SM', [SM, ADMINISTRATOR], ['staff', 'sm', 'administrator']],
  ['an inspector after an administrator', [ADMINISTRATOR, INSPECTOR], ['staff', 'inspector']],
])('over every call, %s is allowed just what the role holds', async (_, steps, held) => {
  const office = await newOffice();
  for (const step of steps) {
    expect(await (step === 'lock' ? office.tries('staff.lock') : office.signsIn(step))).toBe('ok');
  }
  expect(await callsThatPass(office)).toEqual(callsFor('anyone', ...held));
});

test('the sample SM of practice may make every call', async () => {
  const office = openOffice(scratchFolder(), true);
  expect(office.views.station?.onDuty).toBe('Sample SM');
  expect(await callsThatPass(office)).toEqual(Object.keys(calls));
});

test.each<[Access, string[]]>([
  ['sm', ['section.operate', 'section.enter', 'section.do-step', 'section.signal', 'pn.cancel']],
  ['sm', ['beside.record', 'duty.test', 'duty.time-check', 'duty.sign-off']],
  ['inspector', ['duty.inspect', 'pn.issue-on-paper']],
  ['administrator', ['set-up.change', 'link.pair', 'link.unpair', 'staff.renew-recovery-code']],
  ['administrator', ['staff.add', 'staff.change', 'staff.remove', 'staff.reset-pin']],
  ['staff', ['pn.sheet', 'pn.print', 'file.begin']],
])('%s is needed for %j', (access, names) => {
  expect(callsFor(access)).toEqual(expect.arrayContaining(names));
});

test('being on duty does not bring the other roles of that person', async () => {
  const both: TestPerson = { ...SM, roles: ['sm', 'administrator'] };
  const office = await newOffice({ staff: [both] });
  await office.signsIn(both);
  expect(await callsThatPass(office)).toEqual(callsFor('anyone', 'staff', 'sm'));
});

test('with nobody signed in, lamps and alarms show and a danger signal goes', async () => {
  const office = await newOffice({ sections: [{ wayOfWorking: 'linked' }] });
  office.occupy('a');
  expect(await office.tries('section.signal', { section: 'a', signal: 'call-attention' })).toBe(
    'sign-in',
  );
  await office.does('section.signal', { section: 'a', signal: 'obstruction-danger' });
  await expect.poll(() => office.views.sections[0]!.bell.beating[0]).toBeGreaterThan(0);
  expect(office.views.sections[0]!.indications.tol).toBe(true);
  expect(office.views.alarms.map(({ code }) => code)).toContain('no-line-clear');
});

test('beside the instrument too, a danger signal is recorded with nobody signed in', async () => {
  const office = await newOffice();
  await office.does('section.signal', { section: 'a', signal: 'obstruction-danger' });
  await expect.poll(() => office.entries('signal')[0]?.text).toContain('Obstruction danger');
});
