/** Finds a trainee's slips in the facts of one step. Pure. */
import type { Slip } from '../../preload/contract/training.ts';
import { beatsInWords, BELL_CODE, isCodeOf, isDanger, type Signal } from '../block/bell-code.ts';
import { FAMILY } from '../block/controls.ts';
import { checklistOf, type Place } from '../procedures/checklists/checklist.ts';
import type { Move, Step } from '../procedures/checklists/procedure.ts';
import { PROCEDURES } from '../procedures/checklists/procedures.ts';
import { currentStep, idOf, statesOf } from '../procedures/checklists/progress.ts';
import type { Fact, FactOf } from '../procedures/facts.ts';
import { FAILURE_CAUSES } from '../procedures/failures.ts';
import { IRREGULARITIES } from '../procedures/irregularities.ts';
import { jobOf, type Job, type Ledger } from '../procedures/ledger.ts';
import type { SectionInput } from '../station/section-state.ts';
import type { Stepped } from '../station/station.ts';

export interface Found extends Omit<Slip, 'time'> {
  /** A slip that can be found again and again is counted once, by this name. */
  once?: string;
}

/** An SM may give these whenever he sees fit. */
const ALWAYS_IN_ORDER: readonly Signal[] = [
  'call-attention',
  'signal-in-error',
  'obstruction-removed',
];

const serious = (says: string, para: string): Found => ({ grade: 'serious', says, para });
const minor = (says: string, para: string | null): Found => ({ grade: 'minor', says, para });

export function stepsOf(place: Place, job: Job, answers: Record<string, string> = {}): Step[] {
  return PROCEDURES[job.procedure].steps({ ...place, job, answers });
}

/** Every move that some checklist in hand is asking for. */
function movesDue(place: Place): Move[] {
  const steps = place.ledger.jobs.map((job) => currentStep(stepsOf(place, job), job));
  return [checklistOf(place)?.current, ...steps].flatMap((step) => step?.moves ?? []);
}

function ofOwnSignal(before: Place, { signal, groups }: FactOf<'signal'>): Found[] {
  if (signal === 'not-understood')
    return [minor(`Gave ${beatsInWords(groups)}, which is no bell signal`, 'G.R. 14.06')];
  const due = movesDue(before).some((move) => move.do === 'beat' && isCodeOf(signal, move.groups));
  if (due || isDanger(signal) || ALWAYS_IN_ORDER.includes(signal)) return [];
  return [minor(`Gave ${BELL_CODE[signal].name} out of its turn`, 'G.R. 14.05')];
}

function ofSignal(before: Place, fact: FactOf<'signal'>): Found[] {
  if (fact.acknowledges) return [];
  if (fact.way === 'out') return ofOwnSignal(before, fact);
  const awaited = before.ledger.bell.awaited.in;
  if (awaited?.signal !== fact.signal) return [];
  const says = `Left ${BELL_CODE[awaited.signal].name} unanswered until it was repeated`;
  return [{ ...minor(says, 'G.R. 14.06'), once: `unanswered ${awaited.firstMs}` }];
}

/** What the neighbour says, or takes from an instrument that cannot say no, is not the SM's doing. */
function isNeighboursDoing({ section }: Place, cause: Fact | undefined): boolean {
  if (cause?.kind === 'line-clear-given') return FAMILY[section.make] !== 'handle';
  return (cause?.kind === 'telephone' || cause?.kind === 'train-entered') && cause.way === 'in';
}

function ofFact(before: Place, fact: Fact, cause: Fact | undefined): Found[] {
  if (fact.kind === 'signal') return ofSignal(before, fact);
  if (fact.kind === 'irregularity' && !isNeighboursDoing(before, cause))
    return [serious(IRREGULARITIES[fact.code].says, IRREGULARITIES[fact.code].para)];
  if (fact.kind === 'failure-seen' && fact.cause === 'no-arrival-buzzer')
    return [serious(FAILURE_CAUSES[fact.cause], 'BWM 3.4')];
  return [];
}

function ofMissingLamp({ ledger }: Place, facts: readonly Fact[]): Found[] {
  const ticks = facts.some((fact) => fact.kind === 'confirmed' && fact.what === 'tail-lamp');
  return ticks && !jobOf(ledger, 'seen-without-tail-lamp')
    ? [serious('Recorded the tail lamp as seen, on a train that had none', 'G.R. 14.10')]
    : [];
}

function asksFor(move: Move, input: SectionInput): boolean {
  if (move.do === 'set') return input.type === 'set' && input.control === move.control;
  if (move.do === 'enter' || input.type !== 'press') return false;
  const buttons = move.do === 'hold' ? move.buttons : ['bell', ...(move.hold ?? [])];
  return input.buttons.every((button) => buttons.includes(button));
}

/** Trying what the checklist asks for is no slip, even where the instrument says no. */
function ofRefusal(before: Place, { refusal, input }: Stepped): Found[] {
  if (!refusal || !['press', 'set', 'entry'].includes(input.type)) return [];
  if (movesDue(before).some((move) => asksFor(move, input))) return [];
  return [minor(`Refused: ${refusal.says}`, checklistOf(before)?.current.para ?? null)];
}

function leftOut(before: Place, after: Ledger): Found[] {
  const ended = after.finished === before.ledger.finished ? null : after.finished;
  return [...after.jobs, ...(ended ? [ended] : [])].flatMap((job) => {
    const earlier = jobOf(before.ledger, job.procedure);
    const was = earlier?.row === job.row ? earlier : { ...job, done: [] };
    const steps = stepsOf(before, was);
    // A step that is no longer listed is no longer among the done either.
    const done = [...was.done, ...job.done];
    const [then, now] = [statesOf(steps, was), statesOf(steps, { ...job, done })];
    const newlySkipped = (index: number): boolean =>
      now[index] === 'skipped' && then[index] !== 'skipped';
    // A checklist that the neighbour opened halfway through gave the SM no chance at its start.
    if (was !== earlier && job.way === 'in') return [];
    return steps
      .filter((step, index) => newlySkipped(index) && step.turn === 'you' && step.holds !== true)
      .map((step) => ({
        ...serious(`Left out: ${step.text}`, step.para),
        once: `${job.procedure} ${job.row} ${idOf(step)}`,
      }));
  });
}

/** `before` is the section as it stood before the step. */
export function slipsIn(before: Place, stepped: Stepped, lampMissing: boolean): Found[] {
  const facts = stepped.noted.map(({ fact }) => fact);
  const { ledger } = stepped.state;
  // A suspension puts new checklists in place of the old, with their first steps past.
  const sameWork = facts.length > 0 && ledger.suspended === before.ledger.suspended;
  const causeOf = (index: number): Fact | undefined =>
    facts.slice(0, index).findLast(({ kind }) => kind !== 'irregularity');
  return [
    ...ofRefusal(before, stepped),
    ...(lampMissing ? ofMissingLamp(before, facts) : []),
    ...(sameWork ? leftOut(before, ledger) : []),
    ...facts.flatMap((fact, index) => ofFact(before, fact, causeOf(index))),
  ];
}
