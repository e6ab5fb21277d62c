/**
 * One action records a run of steps that follow each other at once. The run is found by doing
 * them on a copy of the state, so it is right for any procedure.
 */
import { checklistOf, type Checklist, type Place } from '../procedures/checklists/checklist.ts';
import type { Situation, Step } from '../procedures/checklists/procedure.ts';
import { idOf } from '../procedures/checklists/progress.ts';
import type { EntryContext } from '../procedures/entries.ts';
import type { Ledger } from '../procedures/ledger.ts';
import type { Surroundings } from '../procedures/section.ts';
import type { Report, SectionState } from '../station/section-state.ts';
import { newStep, type SectionStep } from '../station/stepping.ts';
import { hearingOf } from './hearing.ts';
import { takeReport } from './reports.ts';
import { endsRun, startsRun, type Recorded } from './run-limits.ts';
import { movesOf, outcomeOf, preludeOf, sequelOf } from './step-reports.ts';

/** As many as can be read at a glance. */
const LONGEST_RUN = 7;

/** Stands for what has yet to be typed or issued. */
const BLANK = '…';

interface Rehearsal {
  copy: SectionStep;
  context: EntryContext;
  answers: Record<string, string>;
}

function placeOf({ copy, context: { station, section } }: Rehearsal): Place {
  return { station, section, ledger: copy.state.ledger };
}

function saysOf(step: Step, reports: Report[]): string {
  const bells = reports.flatMap((report) => (report.type === 'bell' ? report.way : [])).join();
  if (bells === 'out,in') return `${step.text}, acknowledged`;
  return bells === 'in,out' ? `${step.text}; you acknowledge` : step.text;
}

function awaitsOutcome(step: Step, checklist: Checklist | null, { bell }: Ledger): boolean {
  // A checklist may end with its last signal, which is still acknowledged.
  if (step.on?.includes(`acknowledged:${bell.awaited.out?.signal}`)) return true;
  const listed = checklist?.steps.find(({ state }) => state === 'current')?.step;
  const still = [checklist?.current, listed].find((each) => each && idOf(each) === idOf(step));
  const becameOurs = step.turn !== 'you' && still?.turn === 'you';
  return !!still && !becameOurs && step.holds !== false;
}

function rehearse(rehearsal: Rehearsal, checklist: Checklist): Recorded {
  const { copy, context, answers } = rehearsal;
  const { current: step } = checklist;
  const before = placeOf(rehearsal);
  const reports: Report[] = [];
  const make = (more: Report[]): void => {
    for (const report of more) takeReport(copy, report, context);
    reports.push(...more);
  };
  const hearing = hearingOf(step, before, answers, context.wallMs);
  if (hearing) make(hearing.entries.map((entry) => ({ type: 'entry', entry })));
  else if (step.turn === 'you') make(movesOf(step));
  else make(preludeOf(checklist, before.ledger));

  if (awaitsOutcome(step, checklistOf(placeOf(rehearsal), answers), copy.state.ledger)) {
    make(outcomeOf(step, copy.state.ledger));
  }
  make(sequelOf(step));
  const questions = hearing?.questions ?? step.questions ?? [];
  return { step, says: saysOf(step, reports), questions, reports };
}

/** The checklist, with a stand-in for each answer that its current step still lacks. */
function checklistIn(rehearsal: Rehearsal): Checklist | null {
  const { answers, context } = rehearsal;
  const place = placeOf(rehearsal);
  const step = checklistOf(place, answers)?.current;
  const asking = step && (hearingOf(step, place, answers, context.wallMs) ?? step);
  for (const { name, choices, optional } of asking?.questions ?? []) {
    if (!optional) answers[name] ||= choices?.[0] ?? BLANK;
  }
  return checklistOf(place, answers);
}

/** The run that is due. Until every question is answered, it is only fit to be shown. */
export function runOf(
  state: SectionState,
  around: Surroundings,
  answers: Situation['answers'],
): Recorded[] {
  let issuedPn = false;
  const nextPn = (): string => {
    issuedPn = true;
    return BLANK;
  };
  const context = { ...around, nextPn };
  const rehearsal = { copy: newStep(state), context, answers: { ...answers } };
  const run: Recorded[] = [];
  let checklist = checklistIn(rehearsal);
  const procedure = checklist?.procedure;
  while (checklist && checklist.procedure === procedure && run.length < LONGEST_RUN) {
    const next = rehearse(rehearsal, checklist);
    const refused = rehearsal.copy.refusal !== null;
    if (next.reports.length === 0 || startsRun(next, run) || (refused && run.length > 0)) break;
    run.push(next);
    if (refused || endsRun(next, run, issuedPn)) break;
    checklist = checklistIn(rehearsal);
  }
  return run;
}
