/** A made-up day's work for the sample station: every kind of call, and some crossings. */
import type { StationSettings } from '../procedures/section.ts';
import { DAILY, type Call, type Side, type Timetable } from './model.ts';
import { trainClassOf } from './precedence.ts';

type Row = [train: string, name: string, arrival: string, departure: string];

/** From the first section towards the second. A train starts or ends where a time is missing. */
const DOWN: readonly Row[] = [
  ['12901', 'Night Mail', '00:40', '00:40'],
  ['G101', 'Cement goods', '02:10', '02:30'],
  ['17903', 'Delta Express', '04:15', '04:17'],
  ['57905', 'Purvagiri Passenger', '', '06:20'],
  ['12907', 'Morning Intercity', '07:30', '07:30'],
  ['57909', 'Market Passenger', '08:35', '08:47'],
  ['07911', 'Festival Special', '10:10', '10:12'],
  ['G103', 'Coal goods', '11:40', '11:40'],
  ['17913', 'Ghat Express', '13:20', '13:22'],
  ['77915', 'Madhyapuram DEMU', '14:45', ''],
  ['12917', 'Capital Superfast', '16:20', '16:20'],
  ['57919', 'Evening Passenger', '18:05', '18:20'],
  ['00921', 'Parcel Express', '19:50', '19:56'],
  ['17923', 'Coast Express', '21:30', '21:32'],
  ['17925', 'Temple Express', '23:56', '24:02'],
];

const UP: readonly Row[] = [
  ['17926', 'Temple Express', '01:25', '01:27'],
  ['12902', 'Night Mail', '02:22', '02:22'],
  ['17924', 'Coast Express', '05:10', '05:12'],
  ['57920', 'Morning Passenger', '06:55', '06:57'],
  ['12918', 'Capital Superfast', '08:42', '08:42'],
  ['G102', 'Empty goods', '09:25', '09:25'],
  ['17914', 'Ghat Express', '10:55', '10:57'],
  ['57906', 'Madhyapuram Passenger', '12:30', ''],
  ['77916', 'Paschimpet DEMU', '', '15:25'],
  ['07912', 'Festival Special', '17:10', '17:12'],
  ['12908', 'Evening Intercity', '18:14', '18:14'],
  ['57910', 'Market Passenger', '20:35', '20:37'],
  ['17904', 'Delta Express', '22:40', '22:42'],
];

function secondsOf(time: string): number {
  return Number(time.slice(0, 2)) * 3600 + Number(time.slice(3)) * 60;
}

function callsOf(rows: readonly Row[], from: Side | null, to: Side | null): Call[] {
  return rows
    .map(([train, name, arrival, departure]) => ({
      train,
      name,
      class: trainClassOf(train, name, ''),
      run: null,
      arrivalS: secondsOf(arrival || departure),
      departureS: secondsOf(departure || arrival),
      runsThrough: arrival === departure && from !== null && to !== null,
      from: arrival ? from : null,
      to: departure ? to : null,
      running: 0,
    }))
    .filter((call) => call.from ?? call.to);
}

/** It uses the first two sections. At a terminus every train starts or ends. */
export function sampleTimetable({ sections }: StationSettings): Timetable {
  const [first = null, second = null] = sections.map(({ id, neighbour }) => ({
    place: neighbour.code,
    section: id,
    timeS: null,
  }));
  return {
    format: 1,
    source: 'Sample timetable',
    calls: [...callsOf(DOWN, first, second), ...callsOf(UP, second, first)],
    runnings: [DAILY],
  };
}
