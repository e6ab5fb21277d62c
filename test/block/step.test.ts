/** Properties of any walk, with any buttons together. The exhaustive search leans on some of them. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BUTTONS, CONTROLS, type Make } from '../../main/block/controls.ts';
import { TRACK_EVENTS, type BlockInput, type End } from '../../main/block/end.ts';
import { stepEnd } from '../../main/block/step.ts';
import { withoutSounds } from '../interlocking/ends.ts';
import { pairOf, type TestEnd } from './pair.ts';

const settings = Object.entries(CONTROLS).flatMap(([control, positions]) =>
  positions.map((position) => ({ type: 'set', control, position }) as BlockInput),
);
const buttons = fc.subarray([...BUTTONS], { minLength: 1, maxLength: 3 });
const rare = ['time-release', 'restart', 'suspend', 'restore', 'false-count'] as const;

const input: fc.Arbitrary<BlockInput> = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom(...settings) },
  { weight: 2, arbitrary: buttons.map((some) => ({ type: 'press', buttons: some }) as const) },
  {
    weight: 3,
    arbitrary: buttons.map((some): BlockInput => ({ type: 'press', buttons: ['bell', some[0]!] })),
  },
  { weight: 4, arbitrary: fc.constant({ type: 'release', buttons: BUTTONS } as const) },
  {
    weight: 2,
    arbitrary: fc.constantFrom(...TRACK_EVENTS).map((event) => ({ type: 'track', event }) as const),
  },
  { weight: 1, arbitrary: fc.constantFrom(...rare).map((type) => ({ type }) as BlockInput) },
);

function obtainLineClear(x: TestEnd, y: TestEnd) {
  if (x.fitting.make !== 'daido') return void x.press('bell', 'tgt');
  for (const [holds, turns, position] of [
    [x, y, 'tcf'],
    [y, x, 'tgt'],
  ] as const) {
    holds.hold('bell', 'pb2');
    turns.set('handle', position);
    holds.press('bell', 'pb2');
  }
}

/** Half the walks begin on Line Clear, which chance alone seldom reaches. */
function onEveryWalk(make: Make, holds: (end: TestEnd, next: BlockInput) => void) {
  const walk = fc.array(fc.tuple(fc.boolean(), input), { minLength: 20, maxLength: 40 });
  const property = fc.property(walk, fc.boolean(), fc.boolean(), (steps, lineClear, sidings) => {
    const [x, y] = pairOf(make, sidings ? ['slip', 'catch'] : []);
    if (lineClear) obtainLineClear(x, y);
    for (const [atX, next] of steps) {
      const end = atX ? x : y;
      holds(end, next);
      end.do(next);
      end.connect();
    }
  });
  fc.assert(property, { seed: 7, numRuns: 40 });
}

const text = (end: End) => JSON.stringify(withoutSounds(end));

describe.each(['kyosan', 'daido', 'ufsbi'] as const)('%s', (make) => {
  test('a step leaves the state before it untouched', () => {
    onEveryWalk(make, ({ end, fitting }, next) => {
      const before = JSON.stringify(end);
      stepEnd(end, next, fitting);
      expect(JSON.stringify(end)).toBe(before);
    });
  });

  test('no step depends on a buzzer, a counter or the far handle as last known', () => {
    const deaf = (end: End) => text({ ...end, far: end.far && { ...end.far, entryHeard: false } });
    onEveryWalk(make, ({ end, fitting }, next) => {
      const silent = JSON.parse(deaf(end)) as End;
      expect(deaf(stepEnd(silent, next, fitting).end)).toBe(deaf(stepEnd(end, next, fitting).end));
    });
  });

  test('a lone press of any button but reset changes nothing more than a buzzer', () => {
    onEveryWalk(make, ({ end, fitting }, next) => {
      if (next.type !== 'press' || end.down.length > 0 || next.buttons.at(-1) === 'reset') return;
      const lone = next.buttons.slice(-1);
      const pressed = stepEnd(end, { type: 'press', buttons: lone }, fitting).end;
      expect(text(stepEnd(pressed, { type: 'release', buttons: lone }, fitting).end)).toBe(
        text(end),
      );
    });
  });

  test('the signal is green only on an unused Line Clear at both ends', () => {
    onEveryWalk(make, ({ shows, far }) => {
      if (shows.lss === 'red') return;
      expect([shows.block, far.shows.block, shows.tol, far.shows.tol]).toEqual([
        'tgt',
        'tcf',
        false,
        false,
      ]);
    });
  });
});

test.each([
  ['kyosan', 'podanur'],
  ['ufsbi', 'ssbpac'],
] as const)('%s and %s step alike', (make, other) => {
  onEveryWalk(make, ({ end, fitting }, next) => {
    const [one, two] = [make, other].map((each) => stepEnd(end, next, { ...fitting, make: each }));
    expect(JSON.stringify(two)).toBe(JSON.stringify(one));
  });
});
