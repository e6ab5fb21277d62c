/** The procedures that break into a train's working, each recorded to its end. */
import { expect, test } from 'vitest';
import { openBeside, type Beside } from './desk.ts';

const comes = async (sm: Beside, until = /Take off the Home/) => {
  await sm.offer();
  await sm.follow(until);
};
const said = (sm: Beside) =>
  sm
    .entries()
    .map(({ text }) => text)
    .join('\n');

async function expectFinished(sm: Beside, state = 'Line Closed') {
  await sm.follow();
  expect(sm.view().state.short).toBe(state);
  expect(sm.irregularities()).toEqual([]);
}

test.each([
  ['overdue', /Sent into the section/],
  ['crew-report', /reported by VHF/],
  ['pass-signal', /T\/369/],
])('%s, while a train is coming', async (procedure, entry) => {
  const sm = await openBeside();
  await comes(sm);
  await sm.begin(procedure);
  await expectFinished(sm);
  expect(said(sm)).toMatch(entry);
});

test.each(['seen-unsafe', 'seen-without-tail-lamp'])(
  '%s opens work in the section ahead',
  async (procedure) => {
    const sm = await openBeside();
    await comes(sm, /tail lamp/);
    await sm.begin(procedure);
    await sm.follow();
    expect(sm.station.state('b').ledger.jobs).toHaveLength(1);
    expect(sm.irregularities()).toEqual([]);
  },
);

test('the last signal is cancelled', async () => {
  const sm = await openBeside();
  await sm.begin('cancel-last');
  await expectFinished(sm);
  expect(said(sm)).toMatch(/Cancel last signal: acknowledgement received/);
});

test('wrong beats are answered with Signal given in error', async () => {
  const sm = await openBeside();
  await sm.happen('heard:other', { beats: '7' });
  await expectFinished(sm);
  expect(said(sm)).toMatch(/Signal given in error: acknowledgement received/);
});

test('the Home is seen at Caution when the signal goes back before a run-through', async () => {
  const sm = await openBeside();
  const train = { number: '12704', description: 'passenger', runThrough: true };
  await sm.call('section.enter', { entry: { type: 'begin', procedure: 'despatch', train } });
  await sm.follow(/starts and enters/);
  await sm.happen('lss-replaced');
  await expectFinished(sm);
  expect(said(sm)).toMatch(/Home at Caution seen/);
});

test('a move beyond the First Stop Signal takes Line Clear and comes back', async () => {
  const sm = await openBeside();
  await sm.begin('shunt-beyond');
  await expectFinished(sm);
  expect(sm.kinds()).toContain('pushed-back');
});

test('an arrival with no buzzer leads to paper working and restoration', async () => {
  const sm = await openBeside();
  await comes(sm, /passes the Home/);
  await sm.happen('arrival-missed');
  await sm.begin('suspend');
  await sm.record();
  await sm.follow(/reads out/);
  await sm.record({ last: '17226 11' });
  await expectFinished(sm, 'On paper');
  await sm.begin('restore');
  await expectFinished(sm);
});

test('a train with no Line Clear is taken in and accounted for', async () => {
  const sm = await openBeside();
  await sm.happen('train-left-there');
  await sm.happen('train-stopped');
  await sm.follow();
  await sm.begin('restore');
  await sm.follow();
  expect(sm.view().indications.tol).toBe(false);
  expect(sm.irregularities()).toEqual(['entered-without-line-clear']);
});

test('a relief engine is sent', async () => {
  const sm = await openBeside();
  await sm.begin('suspend');
  await sm.follow();
  await sm.send();
  await sm.follow(/in complete/);
  await sm.begin('relief');
  await expectFinished(sm, 'On paper');
  expect(sm.kinds()).toContain('left-on-authority');
});
