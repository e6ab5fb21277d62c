/** A day's trains, booked against actual, with the detention of each. */
import type { DayTable } from '../../preload/contract/timetable.ts';
import type { StationSettings } from '../procedures/section.ts';
import { exactTime, printedTime } from '../register/time.ts';
import { detentionOf } from './detention.ts';
import { MINUTE_MS } from './forecast.ts';
import type { Visit } from './visits.ts';

const HEADINGS = [
  'Train',
  'Name',
  'From',
  'To',
  'Booked arr.',
  'Actual arr.',
  'Booked dep.',
  'Actual dep.',
  'Late (min)',
  'Detained at signal',
  'Detained in station',
];

const minutes = (ms: number): number => Math.round(ms / MINUTE_MS);

function rowOf(visit: Visit, { zone, sections }: StationSettings): string[] {
  const { train, booked, in: came, out: went } = visit;
  const codeOf = (id?: string | null): string =>
    sections.find((section) => section.id === id)?.neighbour.code ?? '';
  const due = (atMs: number): string => exactTime(atMs, zone).slice(0, 5);
  const actual = (atMs?: number | null): string => (atMs ? printedTime(atMs, zone) : '');
  const [actualMs, bookedMs] = went?.leftMs
    ? [went.leftMs, booked?.departureMs]
    : [came?.arrivedMs, booked?.arrivalMs];
  // By the register's own minutes, so that the figure agrees with the times beside it.
  const late =
    actualMs && bookedMs ? Math.ceil(actualMs / MINUTE_MS) - Math.floor(bookedMs / MINUTE_MS) : '';
  const { outsideMs, atStationMs } = detentionOf(visit);
  return [
    train.number,
    booked?.name ?? 'Not booked',
    codeOf(came?.section ?? booked?.from?.section),
    codeOf(went?.section ?? booked?.to?.section),
    booked?.from ? (booked.train.runThrough ? 'passes' : due(booked.arrivalMs)) : '',
    came?.returnedMs ? 'pushed back' : actual(came?.arrivedMs),
    booked?.to ? due(booked.departureMs) : '',
    went?.returnedMs ? 'pushed back' : actual(went?.leftMs),
    String(late),
    ...[outsideMs, atStationMs].map((ms) => (ms === null ? '' : `${minutes(ms)} min`)),
  ];
}

export function dayTable(visits: readonly Visit[], settings: StationSettings): DayTable {
  const ran = visits.filter((visit) => visit.in?.leftMs ?? visit.out?.leftMs);
  const lost = ran
    .map(detentionOf)
    .map(({ outsideMs, atStationMs }) => minutes(outsideMs ?? 0) + minutes(atStationMs ?? 0))
    .filter(Boolean);
  const booked = visits.filter((visit) => visit.booked).length;
  const total = lost.reduce((sum, each) => sum + each, 0);
  return {
    headings: HEADINGS,
    rows: visits.map((visit) => rowOf(visit, settings)),
    totals: `${booked} booked, ${ran.length} ran, ${lost.length} detained, ${total} min of detention in all.`,
  };
}
