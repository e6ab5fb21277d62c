/** The columns of form T.14, for trains received (`in`) and sent (`out`). */
import type { Way } from '../block/facts.ts';

export const COLUMNS = ['asked', 'pn', 'lineClear', 'entering', 'moved', 'out'] as const;
export type Column = (typeof COLUMNS)[number];

export const SIDES: Record<Way, { name: string; columns: [Column, string][] }> = {
  in: {
    name: 'Trains received',
    columns: [
      ['asked', 'Is line clear received'],
      ['pn', 'PN given'],
      ['lineClear', 'Line Clear given'],
      ['entering', 'Entering received'],
      ['moved', 'Arrival'],
      ['out', 'Out of section sent'],
    ],
  },
  out: {
    name: 'Trains sent',
    columns: [
      ['asked', 'Is line clear sent'],
      ['pn', 'PN received'],
      ['lineClear', 'Line Clear obtained'],
      ['moved', 'Departure'],
      ['entering', 'Entering sent'],
      ['out', 'Out of section received'],
    ],
  },
};

export const WAYS = ['in', 'out'] as const;
