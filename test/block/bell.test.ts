import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as beats from '../../main/block/beats.ts';
import { BELL_CODE, isDanger, meaningOf, SIGNALS } from '../../main/block/bell-code.ts';

const { beatDown, beatUp, codeEndsMs, codeOf, NO_BEATS, USUAL_BELL_TIMING: TIMING } = beats;

/** One beat, and one more after each gap. */
function beaten(gapsMs: number[], heldMs = 100, timing = TIMING) {
  let atMs = 0;
  let code = NO_BEATS;
  for (const gapMs of [0, ...gapsMs]) {
    code = beatUp(beatDown(code, (atMs += gapMs), timing), (atMs += heldMs));
  }
  return { code, atMs };
}

test.each([
  [999, [2]],
  [1000, [1, 1]],
  [2500, [1, 1]],
])('a gap of %i ms gives %j', (gapMs, groups) => {
  expect(codeOf(beaten([gapMs]).code)).toEqual(groups);
});

test('a code ends after more than 2.5 s of quiet, and never while a beat is down', () => {
  const { code, atMs } = beaten([300]);
  expect(codeEndsMs(code, TIMING)).toBe(atMs + 2501);
  expect(codeEndsMs(beatDown(code, atMs + 300, TIMING), TIMING)).toBeNull();
  expect(codeEndsMs(beatUp(NO_BEATS, 5), TIMING)).toBeNull();
});

test('any code is read rightly at any pace, with any timing that can be set', () => {
  const pace = fc.infiniteStream(fc.double({ min: 0, max: 0.999, noNaN: true }));
  const pauseMs = fc.integer({ min: 400, max: 2000 });
  const heldMs = fc.integer({ min: 1, max: 6000 });
  const property = fc.property(
    fc.constantFrom(...SIGNALS),
    pace,
    pauseMs,
    heldMs,
    (signal, shares, pause, held) => {
      const timing = { pauseMs: pause, endMs: pause + 1500 };
      const groups = BELL_CODE[signal].beats;
      const gapsMs = groups.flatMap((count) => [
        pause + shares.next().value * 1500,
        ...Array.from({ length: count - 1 }, () => shares.next().value * pause),
      ]);
      expect(codeOf(beaten(gapsMs.slice(1).map(Math.floor), held, timing).code)).toEqual(groups);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a chattering contact cannot grow a code without end', () => {
  expect(beaten(Array(500).fill(5)).code.groups).toEqual([beats.MOST_BEATS]);
  expect(beaten(Array(500).fill(1200)).code.groups).toHaveLength(beats.MOST_GROUPS);
});

test('a lone operating press is no beat, but the held last beat of a code is one', () => {
  const operating = (groups: number[]) => codeOf({ groups, releasedMs: null, operating: true });
  expect([[1], [2], [2, 1]].map(operating)).toEqual([[], [2], [2]]);
});

test('four and five beats are told apart by what has gone before', () => {
  const read = (obstructed: boolean, cancelling: boolean) =>
    [[4], [5], [7], [6, 5]].map((groups) => meaningOf(groups, { obstructed, cancelling }));
  const unknown = ['not-understood', 'not-understood'];
  expect(read(false, false)).toEqual(['train-out', 'signal-in-error', ...unknown]);
  expect(read(true, true)).toEqual(['obstruction-removed', 'cancel-last', ...unknown]);
});

test('the danger signals are those of G.R. 14.05', () => {
  expect(SIGNALS.filter(isDanger)).toEqual([
    'obstruction-danger',
    'stop-and-examine',
    'no-tail-lamp',
    'train-divided',
    'running-away',
  ]);
});
