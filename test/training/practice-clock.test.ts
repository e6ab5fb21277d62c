import { expect, test } from 'vitest';
import { PracticeClock } from '../../main/practice/practice-clock.ts';
import { ManualClock } from '../../main/station/clock.ts';

function clocks(speed: number) {
  const real = new ManualClock(0);
  const clock = new PracticeClock(real, 1_000_000);
  clock.setSpeed(speed);
  return { real, clock };
}

test('each timer runs at its own time, in order, across a change of speed', () => {
  const { real, clock } = clocks(60);
  const ran: number[] = [];
  for (const delayMs of [90_000, 30_000, 61_000])
    clock.after(delayMs, () => ran.push(clock.wallMs() - 1_000_000));
  clock.after(45_000, () => ran.push(-1))();
  real.advance(1000);
  expect(ran).toEqual([30_000]);
  clock.setSpeed(1);
  real.advance(2000);
  expect(ran).toEqual([30_000, 61_000]);
  real.advance(28_001);
  expect(ran).toEqual([30_000, 61_000, 90_000]);
});

test('a timer that throws does not stop the clock', () => {
  const { real, clock } = clocks(20);
  let ran = false;
  clock.after(1000, () => {
    throw new Error('fault');
  });
  clock.after(2000, () => (ran = true));
  expect(() => real.advance(60)).toThrow('fault');
  real.advance(100);
  expect(ran).toBe(true);
});

test('a clock that is stopped from one of its own timers runs no more', () => {
  const { real, clock } = clocks(1);
  let ran = false;
  clock.after(1000, () => clock.stop());
  clock.after(2000, () => (ran = true));
  real.advance(5000);
  expect(ran).toBe(false);
});
