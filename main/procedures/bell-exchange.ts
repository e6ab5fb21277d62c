/** Signals and their acknowledgements (G.R. 14.06), and putting an error right (BWM 5.5). */
import { isCodeOf, isDanger, meaningOf } from '../block/bell-code.ts';
import type { Way } from '../block/facts.ts';
import type { FactOf } from './facts.ts';
import { jobOf, owesRemoval, type Awaited, type BellExchange, type Ledger } from './ledger.ts';
import { opposite } from './passage.ts';

export const REPEAT_AFTER_MS = 20_000;
export const OTHER_MEANS_AFTER_MS = 300_000;

type Signalled = FactOf<'signal'>;

function isCancelling(ledger: Ledger, way: Way): boolean {
  const { error } = ledger.bell;
  if (error?.stage === 'garbled' && error.way !== way) return false;
  if (jobOf(ledger, 'signal-in-error')) return false;
  if (jobOf(ledger, 'cancel') ?? jobOf(ledger, 'cancel-last')) return true;
  // Five beats after one's own wrong beats, or in answer to some other code, point out an error.
  if (error?.stage === 'garbled' || ledger.bell.awaited[opposite(way)]) return false;
  return ledger.passage?.stage === 'line-clear' && ledger.passage.way === way;
}

/** What these beats mean, going this way, at this point in the exchange. */
export function signalOf(ledger: Ledger, way: Way, groups: readonly number[]): Signalled {
  const awaited = ledger.bell.awaited[opposite(way)];
  if (awaited && isCodeOf(awaited.signal, groups)) {
    return { kind: 'signal', way, signal: awaited.signal, groups, acknowledges: true };
  }
  const repeated = ledger.bell.awaited[way];
  const signal =
    repeated && isCodeOf(repeated.signal, groups)
      ? repeated.signal
      : meaningOf(groups, {
          obstructed: liftsObstruction(ledger, way),
          cancelling: isCancelling(ledger, way),
        });
  return { kind: 'signal', way, signal, groups, acknowledges: false };
}

function liftsObstruction(ledger: Ledger, way: Way): boolean {
  const stands = ledger.obstruction === way || (way === 'out' && owesRemoval(ledger));
  return stands && !owesTrainOut(ledger, way);
}

/** Four beats for a train just reported in are its own, and lift no obstruction. */
function owesTrainOut({ passage, closed, jobs }: Ledger, way: Way): boolean {
  const last = passage ?? closed;
  if (!last?.reported || last.way === way) return false;
  const mark = way === 'out' ? 'sent:train-out' : 'heard:train-out';
  return jobs.some((job) => job.row === last.row && !job.marks.includes(mark));
}

/** The beats are wrong again after "Signal given in error", which calls for suspension. */
export function errorSurvives({ error }: BellExchange, fact: Signalled): boolean {
  if (!error || error.stage === 'garbled') return false;
  if (fact.signal === 'not-understood')
    return error.stage === 'signalled' && fact.way === error.way;
  const objectsAgain = fact.signal === 'signal-in-error' && !fact.acknowledges;
  return objectsAgain && error.stage === 'repeated' && fact.way !== error.way;
}

function errorAfter({ error }: BellExchange, fact: Signalled): BellExchange['error'] {
  if (fact.signal === 'not-understood') return { stage: 'garbled', way: fact.way };
  if (fact.signal === 'signal-in-error') {
    if (fact.acknowledges) return error;
    return { stage: 'signalled', way: error?.stage === 'garbled' ? error.way : opposite(fact.way) };
  }
  const isRepeat = error?.stage === 'signalled' && fact.way === error.way && !fact.acknowledges;
  return isRepeat ? { stage: 'repeated', way: error.way } : null;
}

function awaitedAfter(bell: BellExchange, fact: Signalled, nowMs: number): BellExchange['awaited'] {
  const { way, signal } = fact;
  const other = opposite(way);
  if (fact.acknowledges) return { ...bell.awaited, [other]: null };
  if (signal === 'not-understood') return bell.awaited;

  // A later signal takes the place of an ordinary one. A danger signal waits until it is answered.
  const keep = (awaited: Awaited | null): Awaited | null =>
    awaited && isDanger(awaited.signal) ? awaited : null;
  const earlier = bell.awaited[way];
  const fresh: Awaited =
    earlier?.signal === signal
      ? { ...earlier, lastMs: nowMs, repeatDue: false }
      : { signal, firstMs: nowMs, lastMs: nowMs, repeatDue: false, tryOtherMeans: false };
  const ours =
    isDanger(signal) || signal === 'obstruction-removed' ? fresh : (keep(earlier) ?? fresh);
  return { out: null, in: null, [way]: ours, [other]: keep(bell.awaited[other]) };
}

export function afterSignal(bell: BellExchange, fact: Signalled, nowMs: number): BellExchange {
  return {
    awaited: awaitedAfter(bell, fact, nowMs),
    lastHeard: fact.way === 'in' ? fact.signal : bell.lastHeard,
    error: errorAfter(bell, fact),
  };
}

export function afterSilence(bell: BellExchange, fact: FactOf<'signal-unanswered'>): BellExchange {
  const { out } = bell.awaited;
  if (!out) return bell;
  const marked = fact.tryOtherMeans ? { ...out, tryOtherMeans: true } : { ...out, repeatDue: true };
  return { ...bell, awaited: { ...bell.awaited, out: marked } };
}
