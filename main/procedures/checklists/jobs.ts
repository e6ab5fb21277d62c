/** Opens, ticks and ends the checklists in hand, from facts alone. */
import type { Refusal } from '../../block/work.ts';
import { markOf, type Fact, type Noted } from '../facts.ts';
import { jobOf, type Job, type Ledger } from '../ledger.ts';
import type { Train } from '../passage.ts';
import { PROCEDURE_IDS, type ProcedureId } from '../procedure-ids.ts';
import type { Section, Surroundings } from '../section.ts';
import { PROCEDURES } from './procedures.ts';
import { currentStep, doneAfter } from './progress.ts';

const OF_ONE_TRAIN: readonly ProcedureId[] = ['despatch', 'receive', 'cancel', 'push-back'];

function isOvertaken(job: Job, fact: Fact): boolean {
  if (fact.kind === 'procedure-dropped') return fact.procedure === job.procedure;
  return PROCEDURES[job.procedure].endsOn?.(fact, job) ?? false;
}

function open(ledger: Ledger, { fact, row, train }: Noted, section: Section): void {
  for (const id of PROCEDURE_IDS) {
    const procedure = PROCEDURES[id];
    const chosen = fact.kind === 'procedure-begun' && fact.procedure === id;
    const way = procedure.opensOn?.(fact, ledger, section) ?? (chosen ? 'out' : null);
    if (!way) continue;
    const same = jobOf(ledger, id);
    // Only a train's own checklists are tied to its row.
    if (same?.way === way && (same.row === row || !OF_ONE_TRAIN.includes(id))) continue;
    const others = ledger.jobs.filter(
      (job) => job !== same && !procedure.replaces?.includes(job.procedure),
    );
    const urgency = (job: Job): number => Number(!!PROCEDURES[job.procedure].urgent);
    ledger.jobs = [...others, { procedure: id, way, row, train, marks: [], done: [] }].sort(
      (a, b) => urgency(a) - urgency(b),
    );
    ledger.finished = null;
  }
}

export function followJobs(ledger: Ledger, noted: Noted, { station, section }: Surroundings): void {
  ledger.jobs = ledger.jobs.filter((job) => !isOvertaken(job, noted.fact));
  open(ledger, noted, section);
  const mark = markOf(noted.fact);
  ledger.jobs = ledger.jobs.flatMap((job) => {
    const marks = job.marks.includes(mark) ? job.marks : [...job.marks, mark];
    const situation = { station, section, ledger, job: { ...job, marks }, answers: {} };
    const steps = PROCEDURES[job.procedure].steps(situation);
    const ticked = { ...job, marks, done: doneAfter(steps, job, mark) };
    if (currentStep(steps, ticked)) return [ticked];
    ledger.finished = ticked;
    return [];
  });
}

/** The procedures that the SM can choose now. */
export function offeredIn(ledger: Ledger, section: Section): ProcedureId[] {
  return PROCEDURE_IDS.filter(
    (id) => !jobOf(ledger, id) && PROCEDURES[id].offered?.(ledger, section),
  );
}

export function whyNotBegin(
  ledger: Ledger,
  { procedure, train }: { procedure: ProcedureId; train?: Train },
  { section }: Surroundings,
): Refusal | null {
  if (!offeredIn(ledger, section).includes(procedure)) {
    const says = `"${PROCEDURES[procedure].name}" does not apply now: finish the work in hand first.`;
    return { code: 'not-offered', says };
  }
  if (procedure === 'despatch' && !train) {
    return { code: 'no-train-named', says: 'No train is named: give its number and description.' };
  }
  return null;
}

export function canDrop(ledger: Ledger, job: Job): boolean {
  return PROCEDURES[job.procedure].droppable?.(ledger, job) ?? false;
}

export function whyNotDrop(ledger: Ledger, procedure: ProcedureId): Refusal | null {
  const job = jobOf(ledger, procedure);
  return job && canDrop(ledger, job)
    ? null
    : { code: 'cannot-drop', says: 'This checklist cannot be put aside now: finish or cancel it.' };
}
