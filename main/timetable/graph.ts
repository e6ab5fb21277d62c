/** The train graph as plain shapes, which the screen and the printed page both draw. */
import type { Drawing } from '../../preload/contract/timetable.ts';
import type { StationSettings } from '../procedures/section.ts';
import { GraphStrip, type Frame, type Point, type Sides } from './graph-strip.ts';
import type { Movement } from './movements.ts';
import type { Visit } from './visits.ts';

/** How far out towards the neighbour a train is drawn when it stands at the First Stop Signal. */
const AT_SIGNAL = 0.12;

/** Up neighbours are drawn above the station and down ones below, two to a strip. */
export function sidesOf({ sections }: StationSettings): Sides[] {
  const sorted = [...sections].sort((a, b) => b.direction.localeCompare(a.direction));
  const count = Math.ceil(sorted.length / 2);
  return sorted.slice(0, count).map((above, index) => [above, sorted[count + index]]);
}

function point(atMs: number | null, section: string | null, reach: number): Point[] {
  return atMs === null || section === null ? [] : [{ atMs, section, reach }];
}

const here = (atMs: number | null): Point[] => point(atMs, '', 0);

function bookedLine({ booked }: Visit): Point[] {
  if (!booked) return [];
  const { from, to, arrivalMs, departureMs } = booked;
  return [
    ...(from ? point(from.atMs, from.section, 1) : []),
    ...here(arrivalMs),
    ...here(departureMs),
    ...(to ? point(to.atMs, to.section, 1) : []),
  ];
}

function movementLine(movement: Movement | null): Point[] {
  if (!movement?.leftMs) return [];
  const { section, way, leftMs, stoppedMs, passedHomeMs, arrivedMs, returnedMs } = movement;
  const [start, end] = way === 'in' ? [1, 0] : [0, 1];
  // Where a train that was pushed back turned is not recorded.
  const then = returnedMs
    ? [...point((leftMs + returnedMs) / 2, section, 0.5), ...point(returnedMs, section, start)]
    : [
        ...point(stoppedMs, section, AT_SIGNAL),
        ...point(stoppedMs && passedHomeMs, section, AT_SIGNAL),
        ...point(arrivedMs, section, end),
      ];
  return [...point(leftMs, section, start), ...then];
}

export function drawGraph(
  visits: readonly Visit[],
  settings: StationSettings,
  frame: Frame,
): Drawing {
  const strips = sidesOf(settings).map((sides, index) => {
    const strip = new GraphStrip(frame, sides, index);
    strip.grid(settings);
    const lines = visits.map((visit) => {
      const { number } = visit.train;
      const booked = strip.line('booked', bookedLine(visit), number);
      const actual = strip.line('actual', [visit.in, visit.out].flatMap(movementLine), number);
      return { number, pieces: actual.length > 0 ? actual : booked };
    });
    for (const { number, pieces } of lines) strip.label(pieces, number);
    return strip;
  });
  return {
    width: frame.width,
    height: strips.length * frame.stripHeight,
    shapes: strips.flatMap(({ shapes }) => shapes),
  };
}
