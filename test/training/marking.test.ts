import { expect, test } from 'vitest';
import type { Move } from '../../main/procedures/checklists/procedure.ts';
import { parseDrill } from '../../main/practice/drill/parse.ts';
import { readDrill } from '../../main/practice/drill/run.ts';
import { bringAbout } from '../../main/practice/faults.ts';
import { exerciseOf } from '../../main/training/exercise.ts';
import { builtIn, sit } from './classroom.ts';

/** By the book, except that at the step so worded he makes these moves first. */
function slipAt(course: any, ...slips: [RegExp, Move[]][]) {
  const { sitting, byTheBook, runUntil } = sit(course);
  const [trainee] = byTheBook();
  for (const [index, [step, moves]] of slips.entries()) {
    trainee!.mistakes.set(String(index), ({ current }, hands) => {
      if (step.test(current.text)) hands.perform(moves);
      return step.test(current.text);
    });
  }
  runUntil();
  sitting.finish();
  return sitting.debrief!;
}

const set = (control: any, position: any): Move => ({ do: 'set', control, position });
const lines = ({ slips }: any) => slips.map((s: any) => `${s.grade}: ${s.says} (${s.para})`);

test('Line Clear taken with no private number fails, with each step that was left out', () => {
  const debrief = slipAt(builtIn('passenger-train'), [
    /ask Line Clear/,
    [{ do: 'beat', groups: [2], hold: ['tgt'] }],
  ]);
  expect(debrief.passed).toBe(false);
  expect(lines(debrief)).toEqual(
    expect.arrayContaining([
      'serious: Line Clear was taken on the instrument with no private number (BWM 3.9)',
      'serious: Left out: By telephone, ask Line Clear for 17225 (BWM 3.3)',
    ]),
  );
  expect(debrief.slips[0]!.time).toMatch(/^10:00:\d\d$/);
});

test('closing the section without seeing the tail lamp fails', () => {
  const debrief = slipAt(builtIn('passenger-train', 'kyosan', 'Y'), [
    /tail lamp/,
    [{ do: 'beat', groups: [4], hold: ['line-closed'] }],
  ]);
  expect(debrief.passed).toBe(false);
  expect(lines(debrief)).toContain(
    'serious: Left out: See the tail lamp or board on the last vehicle (G.R. 14.10)',
  );
});

test('ticking a tail lamp that was not there fails', () => {
  const { sitting, byTheBook, runUntil } = sit(builtIn('missing-tail-lamp', 'daido', 'Y'));
  byTheBook()[0]!.looksOut = () => ({});
  runUntil();
  expect(lines(sitting.debrief)).toEqual([
    'serious: Recorded the tail lamp as seen, on a train that had none (G.R. 14.10)',
  ]);
});

test('two minor slips pass, and three do not', () => {
  const keyStuck = [set('shunt-key', 'out')];
  const steps = [/Take off/, /back to normal/, /departure time/];
  const debriefs = [2, 3].map((count) =>
    slipAt(
      builtIn('passenger-train'),
      ...steps.slice(0, count).map((step): [RegExp, Move[]] => [step, keyStuck]),
    ),
  );
  expect(debriefs.map(({ passed, slips }) => [passed, slips.length])).toEqual([
    [true, 2],
    [false, 3],
  ]);
});

test('a bell left unanswered is one slip however often it is repeated', () => {
  const { sitting, byTheBook, runUntil, realClock } = sit(builtIn('passenger-train', 'ufsbi', 'Y'));
  realClock.advance(120_000);
  byTheBook();
  runUntil();
  expect(lines(sitting.debrief)).toEqual([
    'minor: Left Call attention unanswered until it was repeated (G.R. 14.06)',
  ]);
});

test('an exercise that is ended early names its step and its goals', () => {
  const { sitting } = sit(builtIn('cancel'));
  sitting.finish();
  expect(lines(sitting.debrief)).toEqual([
    'serious: Ended early, at: Press Panel lamp and see Line Closed (BWM 3.11)',
    'serious: Not achieved: Line Clear for 17229 was cancelled (BWM 5.4)',
  ]);
});

test.each([
  ['wrong-pn', 'Y', /repeated wrongly/],
  ['no-enquiry', 'Y', /no private number/],
  ['garbled-bell', 'Y', /no such code/],
  ['overdue', 'X', /overdue/],
  ['no-tail-lamp', 'X', /reported complete/],
] as const)("the instructor's %s shows in a register, and is no slip", (fault, end, entry) => {
  const { sitting, practice, byTheBook, runUntil } = sit(
    builtIn('passenger-train', 'podanur', end),
  );
  const neighbour = practice.neighbours.get('a')!;
  bringAbout(fault, neighbour);
  byTheBook();
  runUntil();
  const { station } = fault === 'no-tail-lamp' ? neighbour.far : neighbour.home;
  expect(station.register.latest(200).map(({ text }) => text)).toContainEqual(
    expect.stringMatching(entry),
  );
  expect(sitting.debrief).toMatchObject({ passed: true, slips: [] });
});

const PLAIN = ['push-button-despatch', 'daido-cancel', 'panel-despatch'];

test.each(PLAIN.flatMap((name) => (['X', 'Y'] as const).map((end) => [name, end] as const)))(
  'the plain drill %s waits for the statements of %s, and plays the rest',
  (name, end) => {
    const drill = readDrill(`test/drills/${name}.drill`);
    const { sitting, station, realClock, runUntil } = sit(exerciseOf(name, drill, drill.make)[end]);
    const order = () => sitting.view().order;
    const submit = (input: any) => !station.submit('a', input);
    const clock = { advance: (ms: number) => runUntilMs(station.clock.wallMs() + ms) };
    const runUntilMs = (ms: number) => {
      while (station.clock.wallMs() < ms) realClock.advance(10);
    };
    const world = {
      clock,
      refusal: null,
      submit: (at: string, input: any) => at !== end || submit(input),
    };
    const act = (text: string) => {
      const [statement] = parseDrill(`instrument daido\n${text}`).statements;
      if (statement?.kind === 'action') statement.act(world as any);
    };

    runUntil(order);
    const first = order();
    realClock.advance(600_000);
    expect(order()).toBe(first);
    for (let turns = 0; turns < 100 && order(); turns += 1) {
      if (station.state('a').end.down.length > 0) act(`${end} release`);
      act(order()!.replace('Your part in: ', ''));
      clock.advance(1000);
      runUntil(() => order() ?? sitting.debrief);
    }
    expect(sitting.debrief?.slips.filter(({ says }) => /Not achieved/.test(says))).toEqual([]);
  },
);
