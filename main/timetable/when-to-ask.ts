/** BWM 3.12: when to ask Line Clear for the section ahead. */
import { MINUTE_MS, type Forecast } from './forecast.ts';

const BEFORE_STARTING_MS = 5 * MINUTE_MS;
const SHORT_HALT_MS = 5 * MINUTE_MS;
const BEFORE_PASSING_MS = 7 * MINUTE_MS;

export const ASKING_RULES = {
  starting: '5 minutes before a starting train leaves, if it is ready',
  'long-halt': '5 minutes before it leaves, as for a starting train',
  'short-halt': 'on sighting, since it halts for under 5 minutes',
  'run-through': '7 minutes before it runs through',
  'short-run': 'as soon as it enters the section in rear, whose running time is under 7 minutes',
} as const;

export interface Asking {
  rule: keyof typeof ASKING_RULES;
  /** As expected. */
  atMs: number;
  now: boolean;
}

export function whenToAsk(forecast: Forecast, nowMs: number): Asking {
  const { visit, in: leg, arrivalMs, departureMs, runsThrough } = forecast;
  const { leftMs, stoppedMs, passedHomeMs, arrivedMs } = visit.in ?? {};
  const sighted = !!(stoppedMs ?? passedHomeMs ?? arrivedMs) || !!leg?.over;
  if (leg && runsThrough) {
    const atMs = Math.max(leg.startMs, arrivalMs - BEFORE_PASSING_MS);
    const rule = arrivalMs - leg.startMs < BEFORE_PASSING_MS ? 'short-run' : 'run-through';
    return { rule, atMs, now: sighted || (!!leftMs && atMs <= nowMs) };
  }
  if (leg && departureMs - arrivalMs < SHORT_HALT_MS) {
    return { rule: 'short-halt', atMs: arrivalMs, now: sighted };
  }
  const atMs = departureMs - BEFORE_STARTING_MS;
  return { rule: leg ? 'long-halt' : 'starting', atMs, now: atMs <= nowMs && (sighted || !leg) };
}
