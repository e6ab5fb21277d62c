import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { issueRecoveryCode } from '../../main/staff/last-resort.ts';
import { hashed, matches } from '../../main/staff/secrets.ts';
import { scratchFolder } from '../support/folders.ts';
import { ADMINISTRATOR, INSPECTOR, RECOVERY_CODE, RELIEF, SM } from '../support/stations.ts';
import { newOffice, stopTheClock, type Office } from './office.ts';

const MINUTE = 60_000;

async function guess(office: Office, times: number) {
  const codes = [];
  for (let each = 0; each < times; each += 1) codes.push(await office.signsIn(SM, '0000'));
  return codes;
}

test('a PIN is salted, slow, and hashed while the event loop runs on', async () => {
  let turned = false;
  setImmediate(() => (turned = true));
  const [one, other] = await Promise.all([hashed('1357'), hashed('1357')]);
  expect(turned).toBe(true);
  expect(one.hash).not.toBe(other.hash);
  expect(one.N * one.r * 128).toBeGreaterThanOrEqual(32 * 2 ** 20);
  expect(await Promise.all([matches('1357', one), matches('1358', one)])).toEqual([true, false]);
});

test('no PIN is on disk, and no hash is in a view', async () => {
  const office = await newOffice();
  await office.signsIn(ADMINISTRATOR);
  await office.does('staff.add', { name: 'New', roles: ['sm'], pin: '481516234299' });
  expect(office.views.staff?.people.at(-1)).toEqual({
    id: expect.any(String),
    name: 'New',
    roles: ['sm'],
  });
  for (const file of readdirSync(office.folder).filter((name) => name.startsWith('register.'))) {
    expect(readFileSync(path.join(office.folder, file)).includes('481516234299')).toBe(false);
  }
});

test('nobody takes the duty by signing in beside the SM', async () => {
  const office = await newOffice();
  await office.signsIn(SM);
  expect(await office.signsIn(INSPECTOR)).toBe('ok');
  expect(await office.signsIn(ADMINISTRATOR)).toBe('ok');
  expect(await office.signsIn(RELIEF)).toBe('duty-held');
  expect(await office.signsIn(INSPECTOR, INSPECTOR.pin, 'sm')).toBe('not-in-role');
  expect(await office.signsIn(SM, SM.pin, 'administrator')).toBe('not-in-role');
  expect(office.views.station?.onDuty).toBe(SM.name);
  expect(office.entries('handover').map(({ text }) => text)).toEqual(['K. Rao came on duty']);
});

test('a restart keeps the duty and the lock, and ends a visit', async () => {
  let office = await newOffice();
  await office.signsIn(SM);
  await office.signsIn(ADMINISTRATOR);
  office = office.restart();
  expect(office.views.staff).toMatchObject({ duty: { locked: false }, visitor: null });
  await office.does('staff.lock');
  office = office.restart();
  expect(await office.tries('duty.time-check', { minutesFast: 0 })).toBe('sign-in');
  await office.signsIn(SM);
  await office.does('duty.time-check', { minutesFast: 0 });
  expect(office.entries('time-check')[0]?.by).toBe(SM.name);
});

test("a visit lapses after 15 minutes unused, and the SM's work does not keep it alive", async () => {
  stopTheClock();
  const office = await newOffice();
  await office.signsIn(SM);
  await office.signsIn(INSPECTOR);
  vi.advanceTimersByTime(14 * MINUTE);
  await office.does('duty.inspect');
  vi.advanceTimersByTime(14 * MINUTE);
  await office.does('pn.sheet');
  expect(office.views.staff?.visitor?.name).toBe(INSPECTOR.name);
  vi.advanceTimersByTime(MINUTE);
  expect(await office.tries('duty.inspect')).toBe('sign-in');
});

test('five wrong PINs bar that person, through a restart and a change of the clock', async () => {
  stopTheClock();
  let office = await newOffice();
  expect(await guess(office, 6)).toEqual([...Array(5).fill('wrong-pin'), 'too-many-attempts']);
  expect(office.entries('staff').at(-1)?.text).toMatch(/K. Rao was given wrongly 5 times/);
  expect(await office.signsIn(ADMINISTRATOR)).toBe('ok');
  office = office.restart();
  vi.setSystemTime(Date.now() + 60 * MINUTE);
  expect(await office.signsIn(SM)).toBe('too-many-attempts');
  vi.advanceTimersByTime(MINUTE);
  expect(await guess(office, 1)).toEqual(['wrong-pin']);
  vi.advanceTimersByTime(2 * MINUTE - 1);
  expect(await office.signsIn(SM)).toBe('too-many-attempts');
  vi.advanceTimersByTime(1);
  expect(await office.signsIn(SM)).toBe('ok');
  expect(await guess(office, 2)).toEqual(['wrong-pin', 'wrong-pin']);
});

test('guesses made all at once, on a full disk, are limited too', async () => {
  const office = await newOffice();
  office.failWrites();
  const codes = await Promise.all(Array.from({ length: 20 }, () => office.signsIn(SM, '0000')));
  expect(codes.filter((code) => code === 'wrong-pin')).toHaveLength(5);
  expect(await office.signsIn(ADMINISTRATOR)).toBe('ok');
});

test('an administrator resets a forgotten PIN, on the record', async () => {
  const office = await newOffice();
  await guess(office, 5);
  await office.signsIn(ADMINISTRATOR);
  await office.does('staff.reset-pin', { ...office.sign(SM), newPin: '5555' });
  expect(office.entries('staff').at(-1)).toMatchObject({
    by: ADMINISTRATOR.name,
    text: 'The PIN of K. Rao was reset by the administrator',
  });
  expect([await office.signsIn(SM), await office.signsIn(SM, '5555')]).toEqual(['wrong-pin', 'ok']);
});

test('the recovery code lets the only administrator back in, once, in red', async () => {
  const office = await newOffice();
  const asked = { ...office.sign(ADMINISTRATOR), newPin: '5555' };
  expect(await office.tries('staff.recover', { ...asked, code: 'AAAA' })).toBe('wrong-pin');
  const code = RECOVERY_CODE.toLowerCase().replaceAll('-', ' ');
  const next = await office.does('staff.recover', { ...asked, code });
  expect(next).toMatch(/^(\w{4}-){3}\w{4}$/);
  expect(office.entries('staff').at(-1)).toMatchObject({
    ink: 'red',
    text: expect.stringContaining('recovery code'),
  });
  expect(await office.signsIn(ADMINISTRATOR, '5555')).toBe('ok');
  expect(await office.tries('staff.recover', { ...asked, code })).toBe('wrong-pin');
});

test('with the code lost too, the command issues another while the console is stopped', async () => {
  await expect(issueRecoveryCode(scratchFolder())).rejects.toThrow('No station with staff');
  let office = await newOffice();
  await expect(issueRecoveryCode(office.folder)).rejects.toThrow('already using');
  office.app.close();
  const code = await issueRecoveryCode(office.folder);
  office = office.restart();
  expect(office.entries('staff').at(-1)?.ink).toBe('red');
  await office.does('staff.recover', { ...office.sign(ADMINISTRATOR), newPin: '5555', code });
});

test('the staff list keeps an administrator, the SM on duty, and names that differ', async () => {
  const office = await newOffice();
  await office.signsIn(SM);
  await office.signsIn(ADMINISTRATOR);
  const change = (who: typeof SM, now: object) =>
    office.tries('staff.change', { ...who, ...office.sign(who), ...now });
  expect(await office.tries('staff.remove', office.sign(ADMINISTRATOR))).toBe('role-unfilled');
  expect(await office.tries('staff.remove', office.sign(SM))).toBe('on-duty');
  expect(await change(SM, { roles: ['inspector'] })).toBe('on-duty');
  expect(await change(RELIEF, { name: 'k.  rao' })).toBe('same-name');
  expect(await change(RELIEF, { roles: [] })).toBe('bad-input');
  expect(await change(SM, { name: 'के. राव', roles: ['administrator', 'sm'] })).toBe('ok');
  expect(office.views.station?.onDuty).toBe('के. राव');
  expect(office.entries('staff').at(-1)?.text).toBe(
    'Staff changed from "K. Rao (station master)" to "के. राव (station master, administrator)"',
  );
  await office.does('staff.remove', office.sign(ADMINISTRATOR));
  expect(await office.tries('staff.renew-recovery-code')).toBe('sign-in');
});
