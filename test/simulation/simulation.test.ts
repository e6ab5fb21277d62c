/** The checkers can fail: each test here breaks one part of the product, and is caught. */
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { GUARDS } from '../../main/block/guards.ts';
import { LinkGate } from '../../main/link/gate.ts';
import { Tally } from '../../main/link/tally.ts';
import * as refusals from '../../main/procedures/paper/refusals.ts';
import { Register } from '../../main/register/register.ts';
import { runShift } from './shift.ts';

afterEach(() => void vi.restoreAllMocks());

const failureOf = (trains: number) => runShift({ seed: 1, trains }).failure;

test('a Last Stop Signal with no locks gives two authorities, and the seed replays it', () => {
  const locks = GUARDS['lss-off'].splice(0);
  onTestFinished(() => void GUARDS['lss-off'].push(...locks));
  const failure = failureOf(100);
  expect(failure?.says).toMatch(/two authorities/);
  expect(failure?.trace.length).toBeGreaterThan(10);
  expect(failureOf(100)).toEqual(failure);
});

test('tickets that are never refused give two authorities', () => {
  vi.spyOn(refusals, 'whyNot').mockReturnValue(null);
  expect(failureOf(100)?.says).toMatch(/two authorities: a ticket/);
});

test('a gate that checks nothing is caught', () => {
  vi.spyOn(LinkGate.prototype, 'admit').mockImplementation(function (this: LinkGate, text, nowMs) {
    this.echoedMs = nowMs;
    return JSON.parse(text);
  });
  expect(failureOf(100)?.says).toMatch(/acted on a message \d+ ms old|dead line does not show/);
});

test('a lost signal that nobody is told of is caught', () => {
  vi.spyOn(Tally.prototype, 'compare').mockReturnValue();
  expect(failureOf(20)?.says).toMatch(/signals or messages were lost/);
});

test('an arrival under the wrong number is caught', () => {
  const { append } = Register.prototype as Record<'append', Register['append']>;
  vi.spyOn(Register.prototype, 'append').mockImplementation(function (this: Register, drafts) {
    const slip = { train: '11111' };
    append.call(
      this,
      drafts.map((draft) => (draft.kind === 'train-arrived' ? { ...draft, ...slip } : draft)),
    );
  });
  expect(failureOf(1)?.says).toMatch(/arrived as 11111/);
});
