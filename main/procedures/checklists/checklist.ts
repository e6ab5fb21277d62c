/** The checklist in front of the SM, and the one step that he should take next. */
import { isDanger, type Signal } from '../../block/bell-code.ts';
import type { Job, Ledger } from '../ledger.ts';
import type { ProcedureId } from '../procedure-ids.ts';
import type { Section, StationSettings } from '../section.ts';
import { answer, give } from './bell-steps.ts';
import { canDrop } from './jobs.ts';
import type { Move, Situation, Step } from './procedure.ts';
import { PROCEDURES } from './procedures.ts';
import { idOf, statesOf, type StepState } from './progress.ts';
import { keyIn } from './steps.ts';

export interface Checklist {
  /** Null when there is only a bell to attend to. */
  procedure: ProcedureId | null;
  title: string;
  steps: { step: Step; state: StepState }[];
  current: Step;
  /** Names the current step, so that a click meant for one is never taken for the next. */
  currentId: string;
  droppable: boolean;
}

export interface Place {
  station: StationSettings;
  section: Section;
  ledger: Ledger;
}

const NO_JOB: Job = {
  procedure: 'receive',
  way: 'in',
  row: null,
  train: null,
  marks: [],
  done: [],
};

function isAbout(step: Step | undefined, signal: Signal): boolean {
  return step?.name.endsWith(`:${signal}`) ?? false;
}

/** A signal outside the checklist's order still has to be answered, or repeated. */
function interruption(situation: Situation, steps: Step[], current?: Step): Step | null {
  const { ledger, job } = situation;
  const { in: heard, out: sent } = ledger.bell.awaited;
  const endangered = heard && isDanger(heard.signal);
  if (!endangered && (PROCEDURES[job.procedure].urgent || ledger.suspended)) return null;
  if (!heard && ledger.bell.error?.stage === 'garbled' && ledger.bell.error.way === 'in') {
    const hint = 'Never answer beats that are not understood.';
    return { ...give(situation, 'signal-in-error'), hint, para: 'BWM 5.5' };
  }
  if (heard) {
    // A handle must be turned while the beat that frees it is held, before that beat is answered.
    const expected = steps.find((step) => step.name === `answer:${heard.signal}`);
    const turnsFirst = expected && current?.turn === 'you' && !isDanger(heard.signal);
    if (!isAbout(current, heard.signal) && !turnsFirst) return answer(situation, heard.signal);
  }
  if (sent?.repeatDue && !isAbout(current, sent.signal)) return give(situation, sent.signal);
  return null;
}

function needsKey(step: Step): boolean {
  const isLocked = (move: Move): boolean =>
    move.do === 'set' ? ['s1', 's2', 'handle'].includes(move.control) : move.do !== 'enter';
  return step.moves?.some(isLocked) ?? false;
}

export function checklistOf(place: Place, answers: Situation['answers'] = {}): Checklist | null {
  const job = place.ledger.jobs.at(-1);
  const situation: Situation = { ...place, job: job ?? NO_JOB, answers };
  const steps = job ? PROCEDURES[job.procedure].steps(situation) : [];
  const states = statesOf(steps, situation.job);
  const next = steps[states.indexOf('current')];
  const left = steps.filter((_, index) => states[index] === 'current' || states[index] === 'ahead');
  const due = interruption(situation, left, next) ?? next;
  if (!due) return null;

  const key = keyIn(situation);
  const keyFirst = due.turn === 'you' && needsKey(due) && !due.precautions && !key.holds;
  const current = keyFirst ? key : due;
  return {
    procedure: job?.procedure ?? null,
    title: job
      ? PROCEDURES[job.procedure].title(situation)
      : `Bell from ${place.section.neighbour.name}`,
    steps: steps.map((step, index) => ({ step, state: states[index] ?? 'ahead' })),
    current,
    currentId: `${job?.procedure ?? 'bell'}/${idOf(current)}`,
    droppable: job ? canDrop(place.ledger, job) : false,
  };
}
