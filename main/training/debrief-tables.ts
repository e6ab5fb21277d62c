/** A debrief as tables, the same on screen and on paper. */
import type { Debrief } from '../../preload/contract/training.ts';

export interface DebriefTable {
  name: string;
  columns: string[];
  rows: string[][];
}

export function tablesOf({ slips, faults, trains }: Debrief): DebriefTable[] {
  return [
    {
      name: 'Slips',
      columns: ['Time', 'Slip', 'Paragraph', 'Grade'],
      rows: slips.map(({ time, says, para, grade }) => [time, says, para ?? '', grade]),
    },
    {
      name: "The instructor's faults",
      columns: ['Time', 'Fault'],
      rows: faults.map(({ time, says }) => [time, says]),
    },
    {
      name: 'Trains',
      columns: ['Train', 'Movement', 'Booked', 'Entered section', 'Minutes late'],
      rows: trains.map(({ number, movement, booked, actual, lateMinutes }) => [
        number,
        movement,
        booked,
        actual ?? 'Not run',
        String(lateMinutes ?? ''),
      ]),
    },
  ].filter(({ rows }) => rows.length > 0);
}
