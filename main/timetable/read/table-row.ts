/** One row of a table, as a call. */
import { clockTime, timeOfDayS } from '../days.ts';
import { DAILY, DAY_S, DIRECTION_PLACES, type Call, type Running, type Side } from '../model.ts';
import { trainClassOf } from '../precedence.ts';
import type { Field } from './fields.ts';
import { BadRow, LONGEST_NAME, placeOf, quoted, trainOf } from './reading.ts';
import { dateOf, weekdaysOf } from './running-days.ts';
import { timeOf, type TimeStyle } from './times.ts';

/** A row's text by field. Undefined where the table has no such column. */
export type Cells = Partial<Record<Field, string>>;

/** Longer than this, a departure before the arrival is a slip, not a halt over midnight. */
const LONGEST_HALT_S = DAY_S / 2;

const BLANK = /^([-.…_*: ]*|n\/?a|nil|none|null)$/i;
const TERMINAL =
  /^(src|source|orig(in|inates|inating)?|start(s|ing)?|first|dstn?|dest(ination)?|term(inates|inating)?|ends?|last)( here)?\.?$/i;
const PASSES = /^(pass(es|ing)?|r\/?t|(runs?[ -]?)?(through|thro|thru)|non[ -]?stop)\.?$/i;

const isTime = (cell = ''): boolean => ![BLANK, TERMINAL, PASSES].some((mark) => mark.test(cell));
const placeIn = (cell = ''): string => (BLANK.test(cell) ? '' : placeOf(cell));

function directionOf(cell = ''): 'up' | 'down' | null {
  if (BLANK.test(cell)) return null;
  if (/^up?\b/i.test(cell)) return 'up';
  if (/^(d|dn|down)\b/i.test(cell)) return 'down';
  throw new BadRow(`direction ${quoted(cell)} is neither Up nor Down`);
}

/** Whether the train's run starts or ends here, by its cells for that side. */
function isTerminal(
  time: string | undefined,
  places: (string | undefined)[],
  here: string,
): boolean {
  const [next, furthest] = places.map(placeIn);
  if (TERMINAL.test(time ?? '') || (here !== '' && (next || furthest) === here)) return true;
  return time !== undefined && BLANK.test(time) && !next;
}

function timesOf(cells: Cells, starts: boolean, ends: boolean, style: TimeStyle): [number, number] {
  const [arrival, departure] = (['arrival', 'departure'] as const).map((field) =>
    isTime(cells[field]) ? timeOf(cells[field] as string, style, field) : undefined,
  );
  // Some tables put 00:00 where a train that starts or ends has no time.
  const arrivalS = (starts && arrival === 0 ? undefined : arrival) ?? departure ?? arrival;
  const departureS = (ends && departure === 0 ? undefined : departure) ?? arrivalS;
  if (arrivalS === undefined || departureS === undefined) {
    throw new BadRow('there is neither an arrival nor a departure time');
  }
  const haltS = timeOfDayS(departureS - arrivalS);
  if (departureS < arrivalS && haltS > LONGEST_HALT_S) {
    throw new BadRow(`departure ${clockTime(departureS)} is before arrival ${clockTime(arrivalS)}`);
  }
  return [arrivalS, arrivalS + haltS];
}

/** `here` is the station that the table is read for. */
export function callOf(cells: Cells, here: string, style: TimeStyle): Omit<Call, 'running'> {
  const [, number, named] = /^(\d{4,5})[ /-]+(\p{L}.{3,})$/u.exec(cells.train ?? '') ?? [];
  const train = trainOf(number ?? cells.train ?? '');
  const name = (cells.name || named || '').slice(0, LONGEST_NAME);
  const starts = isTerminal(cells.arrival, [cells.from, cells.origin], here);
  const ends = isTerminal(cells.departure, [cells.to, cells.destination], here);
  const [arrivalS, departureS] = timesOf(cells, starts, ends, style);
  const direction = directionOf(cells.direction);

  const sideOf = (field: 'from' | 'to', hereS: number, sign: 1 | -1): Side => {
    const [time, furthest] =
      field === 'from' ? [cells.left, cells.origin] : [cells.reaches, cells.destination];
    const towards = DIRECTION_PLACES[(direction === 'up') === (field === 'to') ? 'up' : 'down'];
    const place = placeIn(cells[field]) || (direction ? towards : placeIn(furthest));
    if (!isTime(time)) return { place, section: null, timeS: null };
    const what = field === 'from' ? 'departure from the rear' : 'arrival ahead';
    const thereS = timeOf(time as string, style, what);
    const runS = timeOfDayS(sign * (thereS - hereS));
    if (runS > LONGEST_HALT_S) {
      const order = field === 'from' ? 'after the arrival' : 'before the departure';
      throw new BadRow(`${what} ${clockTime(thereS)} is ${order} here, ${clockTime(hereS)}`);
    }
    return { place, section: null, timeS: hereS + sign * runS };
  };
  const hasBothColumns = cells.arrival !== undefined && cells.departure !== undefined;
  return {
    train,
    name,
    class: trainClassOf(train, name, cells.type ?? ''),
    run: Number.parseFloat(cells.run?.replace(/,(?=\d{3})/g, '') ?? '') || null,
    arrivalS,
    departureS,
    runsThrough: hasBothColumns && !starts && !ends && arrivalS === departureS,
    from: starts ? null : sideOf('from', arrivalS, -1),
    to: ends ? null : sideOf('to', departureS, 1),
  };
}

export function runningOf({ days = '', date, first = date, last = date }: Cells): Running {
  const running: Running =
    BLANK.test(days) && days.length < 7 ? { ...DAILY } : { weekdays: weekdaysOf(days) };
  if (first && !BLANK.test(first)) running.first = dateOf(first);
  if (last && !BLANK.test(last)) running.last = dateOf(last);
  if (running.first && running.last && running.last < running.first) {
    throw new BadRow(`its last date, ${running.last}, is before its first, ${running.first}`);
  }
  return running;
}
