/** Where one run of steps ends and the next begins: wherever time passes or the SM must look. */
import type { Question, Step } from '../procedures/checklists/procedure.ts';
import type { Surroundings } from '../procedures/section.ts';
import type { Report } from '../station/section-state.ts';

export interface Recorded {
  step: Step;
  /** What it records, in words. */
  says: string;
  questions: readonly Question[];
  reports: Report[];
}

const waitsFor = ({ step }: Recorded, mark: RegExp): boolean => mark.test(step.on?.[0] ?? '');
const isTick = (recorded: Recorded): boolean => waitsFor(recorded, /^confirmed:/);

function sets({ reports }: Recorded, setting: RegExp): boolean {
  return reports.some(
    (report) => report.type === 'set' && setting.test(`${report.control}:${report.position}`),
  );
}

export function startsRun(next: Recorded, run: readonly Recorded[]): boolean {
  const last = run.at(-1);
  if (!last) return false;
  const { turn, precautions } = next.step;
  const asked = run.flatMap(({ questions }) => questions.map(({ name }) => name));
  return (
    turn === 'timer' ||
    (turn === 'train' && !waitsFor(last, /^home-passed$/)) ||
    precautions !== undefined ||
    (isTick(next) && !isTick(last)) ||
    sets(next, /^(lss|home):reversed$/) ||
    next.questions.some(({ name }) => asked.includes(name)) ||
    next.says === last.says
  );
}

export function endsRun(
  last: Recorded,
  run: readonly Recorded[],
  { station }: Surroundings,
): boolean {
  // He must read a number from the screen before he can speak it.
  const issuesPn = waitsFor(last, /^said:(grant|pn)$/) && station.privateNumbers === 'console';
  return (
    issuesPn ||
    (waitsFor(last, /^(said|told):repeat$/) && run.length > 1) ||
    sets(last, /^siding-key:to-/) ||
    last.questions.some(({ choices }) => choices)
  );
}
