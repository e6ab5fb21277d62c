/** One section's state as the screen shows it. Pure, so a past state can be shown as well. */
import type { SectionView, TrainView } from '../../preload/contract/working.ts';
import type { Signal } from '../block/bell-code.ts';
import { indicationsOf } from '../block/indications.ts';
import { offeredIn } from '../procedures/checklists/jobs.ts';
import { PROCEDURES } from '../procedures/checklists/procedures.ts';
import { jobOf, type Ledger } from '../procedures/ledger.ts';
import type { Section, Surroundings } from '../procedures/section.ts';
import { runningTimeMs } from '../procedures/timers.ts';
import type { SectionState } from '../station/section-state.ts';
import { checklistViewOf } from './checklist-view.ts';
import { sidingKeyViewOf } from './siding-key-view.ts';
import { stateLineOf } from './state-line.ts';

function trainViewOf(ledger: Ledger, section: Section): TrainView | null {
  if (ledger.stray) return { number: '?', way: ledger.stray, at: 'section', run: null };
  const passage = ledger.passage ?? ledger.enquiries.out ?? ledger.enquiries.in;
  if (!passage) return null;
  const { way, stage, enteredAt } = passage;
  const train = { number: passage.train?.number ?? '?', way, run: null };
  if (stage !== 'in-section') return { ...train, at: stage === 'arrived' ? 'receiver' : 'sender' };
  const comesHere = way === 'in' || jobOf(ledger, 'push-back') !== undefined;
  if (comesHere && ledger.home === 'passed') return { ...train, way: 'in', at: 'passing-home' };
  if (comesHere && ledger.stoppedAtFss) return { ...train, way: 'in', at: 'stop-signal' };
  const run =
    enteredAt === null ? null : { enteredAt, dueAt: enteredAt + runningTimeMs(passage, section) };
  return { ...train, at: 'section', run };
}

function signalsThatApply({ bell, obstruction }: Ledger): Signal[] {
  const signals: (Signal | false | undefined)[] = [
    bell.awaited.in?.signal,
    bell.awaited.out?.signal,
    bell.error?.stage === 'garbled' && 'signal-in-error',
    obstruction === 'out' ? 'obstruction-removed' : 'obstruction-danger',
    'call-attention',
  ];
  return [...new Set(signals.filter((signal) => !!signal))];
}

/** The timer that the checklist in front may be waiting for. */
function timerEndsMs({ ledger, cancelEndsMs }: SectionState): number | null {
  const procedure = ledger.jobs.at(-1)?.procedure;
  if (procedure === 'following-train') return ledger.paper.interruption?.intervalEndsMs ?? null;
  if (procedure === 'relief') return ledger.runaway?.waitEndsMs ?? null;
  return ledger.suspended ? null : cancelEndsMs;
}

/** The part that a replay keeps. It is cheap, as it needs no checklist. */
export function standingOf(
  { end, ledger }: SectionState,
  section: Section,
): Pick<SectionView, 'section' | 'indications' | 'state' | 'train' | 'sidingKey'> {
  const indications = indicationsOf(end, section);
  return {
    section,
    indications,
    state: stateLineOf(ledger, indications, section),
    train: trainViewOf(ledger, section),
    sidingKey: sidingKeyViewOf(ledger, section),
  };
}

export function sectionViewOf(state: SectionState, around: Surroundings): SectionView {
  const { station, section, nowMs, wallMs } = around;
  const { ledger } = state;
  const endsMs = timerEndsMs(state);
  const { finished: job } = ledger;
  return {
    ...standingOf(state, section),
    checklist: checklistViewOf({ station, section, ledger }),
    finished:
      job && PROCEDURES[job.procedure].title({ station, section, ledger, job, answers: {} }),
    offered: offeredIn(ledger, section).map((procedure) => ({
      procedure,
      name: PROCEDURES[procedure].name,
    })),
    bell: {
      beating: state.beats.groups,
      lastHeard: ledger.bell.lastHeard,
      applies: signalsThatApply(ledger),
    },
    cancelEndsAt: endsMs === null ? null : Math.round((wallMs + endsMs - nowMs) / 1000) * 1000,
    busy: false,
  };
}
