/** The console's private number sheets. No call or view gives a number that is still to be used. */
import { z } from 'zod';
import { line } from '../../main/procedures/text.ts';
import { command, gives } from './call.ts';
import type { Offered } from './printing.ts';

/** As on the specimen sheet: four columns of twelve. */
export const SHEET_ROWS = 12;
export const SHEET_NUMBERS = 4 * SHEET_ROWS;

/** A number that has been struck through. */
export interface Struck {
  pn: string;
  atMs: number;
  by: string | null;
  /** The train and neighbour that it was given for, or why it was cancelled. */
  note: string;
  cancelled: boolean;
}

export interface SheetView {
  serial: number;
  /** The serial of the sheet in use. */
  latest: number;
  struck: Struck[];
  /** Why the rest of it will never be used. */
  withdrawn: string | null;
}

/** Left out for the sheet in use. */
const sheet = z.object({ serial: z.int().min(1).optional() });

export const PN_CALLS = {
  'pn.sheet': gives<SheetView>()('staff', sheet),
  'pn.cancel': command('sm', z.object({ what: z.enum(['number', 'sheet']), reason: line(80) })),
  'pn.print': gives<Offered>()('staff', sheet),
  /** A fresh sheet that the console never draws on, for use by hand. */
  'pn.issue-on-paper': gives<Offered>()('inspector', z.object({})),
};
