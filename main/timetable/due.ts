/** The trains that are due, in the order in which they need the SM. */
import type { DuePick, DueTrain } from '../../preload/contract/timetable.ts';
import { offeredIn } from '../procedures/checklists/jobs.ts';
import type { Section } from '../procedures/section.ts';
import { exactTime } from '../register/time.ts';
import type { Station } from '../station/station.ts';
import { conflictsOf } from './conflicts.ts';
import { forecastOf, MINUTE_MS, type Forecast } from './forecast.ts';
import { CLASSES } from './precedence.ts';
import { HOUR_MS, MOST_EARLY_MS, rankOf, type Visit } from './visits.ts';
import { ASKING_RULES, whenToAsk } from './when-to-ask.ts';

const AHEAD_MS = 12 * HOUR_MS;
const MOST_LISTED = 40;
/** A booked train that nobody has offered drops off the list, and is back as soon as one does. */
const UNHEARD_OF_FOR_MS = 30 * MINUTE_MS;
const UNSTARTED_FOR_MS = 3 * HOUR_MS;

function isToCome({ booked, in: came, out: went }: Visit, nowMs: number): boolean {
  if (came?.returnedMs) return false;
  if (came ?? went) return true;
  const lateMs = nowMs - (booked?.arrivalMs ?? 0);
  return lateMs > -AHEAD_MS && lateMs < (booked?.from ? UNHEARD_OF_FOR_MS : UNSTARTED_FOR_MS);
}

function isDone({ visit, in: leg, out }: Forecast): boolean {
  return out ? !!visit.out?.leftMs && !visit.out.returnedMs : !leg || leg.over;
}

function whereOf({ visit: { in: came }, in: leg }: Forecast): string {
  if (!leg) return 'Starts here';
  const rear = leg.section?.neighbour.name;
  if (!came) return 'Not yet offered';
  if (leg.over) return 'In the station';
  if (came.passedHomeMs) return 'Coming in';
  if (came.stoppedMs) return 'At the First Stop Signal';
  if (came.leftMs) return `Has left ${rear}`;
  return came.cleared ? `Line Clear given to ${rear}` : `Offered by ${rear}`;
}

function picksOf(forecast: Forecast, station: Station, nowMs: number): DuePick[] {
  const { visit, in: leg, out, departureMs } = forecast;
  // Begun now, it would not be taken for this train.
  if (!visit.in && departureMs - nowMs > MOST_EARLY_MS) return [];
  const free = (known: Section | null): Section[] =>
    (known ? [known] : station.settings.sections).filter((section) =>
      offeredIn(station.state(section.id).ledger, section).includes('despatch'),
    );
  const pick = (does: DuePick['does'], { id, neighbour }: Section): DuePick => ({
    does,
    section: id,
    neighbour: neighbour.code,
  });
  // A linked neighbour offers its own trains.
  const receiving = (leg && !visit.in ? free(leg.section) : []).flatMap((section) =>
    section.wayOfWorking === 'linked'
      ? []
      : pick(section.wayOfWorking === 'practice' ? 'call-up' : 'receive', section),
  );
  const sending = out && (!visit.out || visit.out.returnedMs) ? free(out.section) : [];
  return [...receiving, ...sending.map((section) => pick('send', section))];
}

function promptOf(
  forecast: Forecast,
  nowMs: number,
  time: (atMs: number) => string,
): Pick<DueTrain, 'prompt' | 'why' | 'askNow'> & { askAtMs: number } {
  const { out, visit } = forecast;
  const nothing = { why: null, askNow: false, askAtMs: Infinity };
  if (!out) return { ...nothing, prompt: 'Ends here' };
  if (visit.out && !visit.out.returnedMs) {
    return { ...nothing, prompt: out.holds ? 'Line Clear obtained' : 'Being asked' };
  }
  const { rule, atMs, now } = whenToAsk(forecast, nowMs);
  const timed = `Ask at ${time(atMs)}`;
  const later = {
    starting: timed,
    'long-halt': timed,
    'short-halt': 'Ask on sighting',
    'run-through': visit.in?.leftMs ? timed : 'Ask 7 min before',
    'short-run': 'Ask at Train On Line',
  }[rule];
  return {
    prompt: now ? 'Ask Line Clear now' : later,
    why: `${out.section?.controlled ? "Get the Controller's permission, and ask" : 'Ask'} Line Clear ${ASKING_RULES[rule]} (BWM\u00A03.12).`,
    askNow: now,
    askAtMs: atMs,
  };
}

export interface DueList {
  trains: DueTrain[];
  /** When it must be worked out again, if nothing happens first. */
  untilMs: number;
}

export function dueList(visits: readonly Visit[], station: Station, nowMs: number): DueList {
  const { settings } = station;
  const time = (atMs: number): string => exactTime(atMs, settings.zone).slice(0, 5);
  const forecasts = visits
    .filter((visit) => isToCome(visit, nowMs))
    .map((visit) => forecastOf(visit, settings, nowMs))
    .filter(({ in: leg, out }) => leg?.over === false || out?.over === false);
  const inHand = ({ visit }: Forecast): number => Number(!!(visit.in ?? visit.out));
  const listed = forecasts
    .filter((forecast) => !isDone(forecast))
    .map((forecast) => ({ forecast, ...promptOf(forecast, nowMs, time) }))
    .sort(
      (a, b) =>
        Number(b.askNow) - Number(a.askNow) ||
        inHand(b.forecast) - inHand(a.forecast) ||
        a.forecast.arrivalMs - b.forecast.arrivalMs,
    )
    .slice(0, MOST_LISTED);

  const trains = listed.map(({ forecast, prompt, why, askNow }): DueTrain => {
    const { visit, in: leg, out, arrivalMs, departureMs, runsThrough } = forecast;
    const { booked, train } = visit;
    const lateMs =
      leg?.over === false
        ? arrivalMs - (booked?.arrivalMs ?? 0)
        : departureMs - (booked?.departureMs ?? 0);
    return {
      id: visit.id,
      train: { ...train, runThrough: runsThrough && !leg?.over },
      name: booked?.name ?? '',
      kind: CLASSES[rankOf(visit).class].name,
      from: leg && (leg.section?.neighbour.code ?? '?'),
      to: out && (out.section?.neighbour.code ?? '?'),
      arrival: leg && time(arrivalMs),
      departure: out && time(departureMs),
      runsThrough,
      lateMin: booked && Math.trunc(lateMs / MINUTE_MS),
      where: whereOf(forecast),
      prompt,
      why,
      askNow,
      conflicts: conflictsOf(forecast, forecasts).map(
        ({ section, other, goesFirst, why: order }) => ({
          train: other.train.number,
          goesFirst,
          says: `${other.train.number} wants the ${section.neighbour.name} section too. ${order}`,
        }),
      ),
      picks: picksOf(forecast, station, nowMs),
    };
  });
  const nextMinuteMs = (Math.floor(nowMs / MINUTE_MS) + 1) * MINUTE_MS;
  const asksMs = listed.map(({ askAtMs }) => askAtMs).filter((atMs) => atMs > nowMs);
  // A forecast that moves with the clock could otherwise ask to be redone without end.
  return { trains, untilMs: Math.max(nowMs + 1000, Math.min(nextMinuteMs, ...asksMs)) };
}
