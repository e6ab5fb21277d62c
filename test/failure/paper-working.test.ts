import { expect, test } from 'vitest';
import { TOTAL_INTERRUPTION } from '../../main/procedures/failures.ts';
import { signatureOf } from '../support/signing.ts';
import { RELIEF, SM } from '../support/stations.ts';
import { deskAt, openDesk } from './desk.ts';

const UP = { number: '17225', description: 'passenger' } as const;
const DOWN = { number: '17226', description: 'goods' } as const;
const CAUSE = { cause: 'Bell signals are unclear or absent', sm: 'M. Das' };

async function suspended(section: Parameters<typeof openDesk>[0] = {}) {
  const desk = await openDesk(section);
  await desk.begin('suspend');
  await desk.follow(CAUSE);
  expect(desk.view().checklist).toBeNull();
  return desk;
}

test.each(['podanur', 'daido', 'ufsbi'] as const)(
  'beside a %s: a train each way on paper, then restoration',
  async (make) => {
    const desk = await suspended({ make, controlled: true });
    await desk.begin('despatch', UP);
    await desk.follow({ pn: '07' }, /reports 17225 in/);
    expect(desk.view().state.says).toBe('You hold the section for 17225, which is in it');
    await desk.follow();
    await desk.enter({ type: 'hear', words: { what: 'ask', train: DOWN } });
    await desk.follow({ gates: 'LC 12, PN 31' });
    expect(desk.view().state.says).toContain('Nobody holds the section');
    await desk.begin('restore');
    await desk.follow();
    expect(desk.view().state.short).toBe('Line Closed');

    expect((await desk.form('T/A 1425')).text()).toMatch(
      /Asked by K. Rao, Midpur Asked of M. Das, Westpur Last train in the section None .* 17225 passenger Up .* 07 \(zero seven\)/,
    );
    expect((await desk.form('T/B 1425')).text()).toMatch(
      /17225 Up: left Midpur at \d\d:\d\d, arrived Westpur at .* 17226 goods Down .* LC 12, PN 31/,
    );
    expect((await desk.list()).failures).toMatchObject([
      {
        cause: CAUSE.cause,
        told: 'ESM, SI and Control',
        tickets: 1,
        restored: expect.stringContaining('on the certificate of ESM'),
        duration: '1 min',
      },
    ]);
  },
);

test('over a dead link the SM types what he hears, and the refusals outlive a handover and a restart', async () => {
  const first = await suspended({ wayOfWorking: 'linked', direction: 'down' });
  await first.begin('despatch', UP);
  await first.follow({ pn: '47' }, /leaves on its ticket/);
  expect((await first.form('T/D 1425')).text()).toContain(
    'Private number received 47 (forty-seven)',
  );
  const handover = {
    outgoing: { pin: SM.pin },
    incoming: signatureOf(first.app, RELIEF),
    readings: {},
    exception: 'delay',
  };
  expect(await first.app.call('duty.hand-over', handover)).toMatchObject({ ok: true });
  first.app.close();

  const desk = deskAt(first.folder);
  expect(desk.view().state.says).toBe('You hold the section for 17225');
  expect(await desk.enter({ type: 'ticket' })).toMatchObject({ code: 'ticket-issued' });
  await desk.enter({ type: 'hear', words: { what: 'ask', train: DOWN } });
  expect(await desk.enter({ type: 'say', speech: { what: 'grant' } })).toMatchObject({
    code: 'for-another-train',
  });
  await desk.follow();
  expect(desk.view().state.says).toContain('Nobody holds the section');
});

test('a cross-check that disagrees bars Line Clear until it is settled', async () => {
  const desk = await openDesk({});
  await desk.begin('suspend');
  await desk.follow(CAUSE, /reads out/);
  expect(await desk.step({ last: '17/225 PN? 4x' })).toMatchObject({ code: 'bad-answer' });
  await desk.step({ last: '12345 61' });
  expect(desk.view().checklist?.current.warning).toContain('disagrees with this register: none');
  await desk.enter({ type: 'hear', words: { what: 'ask', train: DOWN } });
  const grant = () => desk.enter({ type: 'say', speech: { what: 'grant' } });
  expect(await grant()).toMatchObject({ code: 'cross-check-disagrees' });
  await desk.begin('reconcile');
  await desk.follow({}, /Grant Line Clear/);
  expect(await grant()).toMatchObject({ ok: true });
});

test('a reprint and a cancelled ticket say so, and typed text stays text', async () => {
  const desk = await suspended();
  await desk.begin('despatch', UP);
  await desk.follow({ signals: '<script>S12</script>' }, /loco pilot sign/);
  const ticket = await desk.form('T/C 1425');
  expect(ticket.markup()).not.toContain('<script>');
  expect(ticket.text()).not.toContain('REPRINT');
  await ticket.print();
  expect(ticket.text()).toContain('REPRINT');
  await desk.begin('cancel');
  await desk.follow({ reason: 'Engine failed' });
  expect(ticket.text()).toContain('REPRINT · CANCELLED');
  expect((await desk.form('T/A 1425')).text()).toMatch(
    /Cancelled at, and why \d\d:\d\d: Engine failed/,
  );
});

test('forms that go with one engine are each offered until printed', async () => {
  const desk = await openDesk({});
  await desk.begin('suspend');
  await desk.follow({ cause: TOTAL_INTERRUPTION, waiting: '17225, 17227' }, /It leaves/);
  for (const form of ['T/E 602', 'T/B 602']) {
    expect(desk.toPrint()).toBe(`${form} No. 1`);
    await (await desk.form(form)).print();
  }
  expect(desk.toPrint()).toBeUndefined();
});

test('total interruption at the sending end: nothing follows for 30 minutes', async () => {
  const desk = await openDesk({});
  await desk.begin('suspend');
  await desk.follow({ cause: TOTAL_INTERRUPTION, pn: '64', waiting: '17225, 17227' });
  expect((await desk.form('T/B 602')).text()).toMatch(/WITHOUT Line Clear.* for: 17225, 17227/);
  expect((await desk.form('T/E 602')).text()).toMatch(
    /Trains waiting 17225, 17227 Sent with 40123/,
  );
  expect((await desk.form('T/G 602')).text()).toContain('64 (sixty-four)');
  const follower = {
    type: 'issue',
    form: 'conditional-ticket',
    train: '17227',
    particulars: {},
  } as const;
  expect(await desk.enter(follower)).toMatchObject({ code: 'interval-running' });
  expect(await desk.enter({ type: 'ticket' })).toMatchObject({ code: 'interrupted' });
  await desk.begin('end-interruption');
  await desk.follow();
  expect(desk.view().offered.map(({ procedure }) => procedure)).toContain('restore');
});

test('total interruption at the far end: the engine is sent back with T/F 602', async () => {
  const desk = await openDesk({ direction: 'down' });
  await desk.begin('neighbour-calls');
  await desk.follow({ call: 'An engine has come with T/B 602 (PN)', pn: '64' });
  expect((await desk.form('T/F 602')).text()).toContain('the line is clear for 17225 Up');
  expect((await desk.form('T/H 602')).text()).toContain('64 (sixty-four)');
  expect(desk.view().state.says).toContain('Westpur holds the section');
});

test('a relief engine, a Home passed at ON and a shunt each have their form', async () => {
  const desk = await openDesk({});
  await desk.begin('shunt');
  await desk.follow();
  await desk.begin('suspend');
  await desk.follow(CAUSE);
  await desk.enter({ type: 'hear', words: { what: 'ask', train: DOWN } });
  await desk.follow({}, /Take off the Home/);
  await desk.begin('relief');
  await desk.follow({ pn: '73' }, /Take off the Home/);
  await desk.begin('pass-signal');
  await desk.follow({ line: '2' });
  expect((await desk.form('T/806')).text()).toContain('Shunt key, handed over with this order');
  expect((await desk.form('T/A 602')).text()).toMatch(/km 12\/4 .* 73 \(seventy-three\)/);
  expect((await desk.form('T/369(3b)')).text()).toMatch(/17226 Down.*Line number 2 \(two\)/);
});

test('a suspension that is taken back as a slip is no failure', async () => {
  const desk = await openDesk({});
  await desk.enter({ type: 'suspend', cause: CAUSE.cause });
  const [{ seq }] = (await desk.list()).failures;
  await desk.app.call('beside.take-back', { section: 'a', seq, reason: 'Wrong section' });
  expect((await desk.list()).failures).toEqual([]);
});

test('a corrected private number is on T/A 1425 and on the ticket', async () => {
  const desk = await suspended();
  await desk.begin('despatch', UP);
  await desk.follow({ pn: '74' }, /Issue the ticket/);
  const { value } = (await desk.app.call('beside.slips', { section: 'a' })) as any;
  const { of } = value.correctable.find(({ field }: any) => field === 'pn');
  const correction = { of, change: { field: 'pn', value: '47' }, reason: 'Misheard' };
  expect(await desk.app.call('register.correct', correction)).toMatchObject({ ok: true });
  await desk.step();
  for (const name of ['T/A 1425', 'T/C 1425']) {
    expect((await desk.form(name)).text()).toContain('47 (forty-seven)');
  }
});
