/** Where one run of steps ends and the next begins: wherever time passes or the SM must look. */
import type { Question, Step } from '../procedures/checklists/procedure.ts';
import type { Report } from '../station/section-state.ts';

export interface Recorded {
  step: Step;
  /** What it records, in words. */
  says: string;
  questions: readonly Question[];
  reports: Report[];
}

const waitsFor = ({ step }: Recorded, mark: RegExp): boolean => mark.test(step.on?.[0] ?? '');

/** The SM must look, speak or write for these, so each opens an action of its own. */
const DELIBERATE = /^(confirmed:|form:|ticket$|said:relief-out$|instrument-restored$)/;

/** What the neighbour does at once, in answer. Anything else of his may be long in coming. */
const PROMPT = new RegExp(
  '^(acknowledged:|answered:(?!obstruction)|line-clear-|section-closed|cancel-started|' +
    'told:(grant|repeat|pn|introduce|suspension|restoration|.*-(consent|agreed|noted)|reset-))',
);

export function startsRun(next: Recorded, run: readonly Recorded[]): boolean {
  const last = run.at(-1);
  if (!last) return false;
  const { turn, precautions } = next.step;
  const asked = run.flatMap(({ questions }) => questions.map(({ name }) => name));
  const onlyKey = run.length === 1 && last.step.name === 'sm-key:in';
  const prompt = waitsFor(next, PROMPT) || waitsFor(last, /^answered:call-attention$/);
  return (
    turn === 'timer' ||
    (turn === 'train' && !waitsFor(last, /^home-passed$/)) ||
    (turn === 'neighbour' && !prompt) ||
    precautions !== undefined ||
    (waitsFor(next, DELIBERATE) && !onlyKey) ||
    /^(lss|home)-off$/.test(next.step.name) ||
    next.questions.some(({ name }) => asked.includes(name)) ||
    next.says === last.says
  );
}

export function endsRun(last: Recorded, run: readonly Recorded[], issuedPn: boolean): boolean {
  const sendsKey = last.reports.some(
    (report) => report.type === 'entry' && report.entry.type === 'send-key',
  );
  return (
    // He must read a number from the screen before he can speak it.
    issuedPn ||
    sendsKey ||
    last.step.precautions !== undefined ||
    (waitsFor(last, /^(said|told):repeat$/) && run.length > 1) ||
    waitsFor(last, /^(form:|ticket$)/) ||
    // What follows a choice cannot be shown before it is made.
    last.questions.some(({ choices }) => choices)
  );
}
