import { z } from 'zod';
import type { Way } from '../block/facts.ts';
import { remark, trainNumber } from './text.ts';

export const DESCRIPTIONS = ['passenger', 'goods', 'light-engine', 'material', 'trolley'] as const;
export type Description = (typeof DESCRIPTIONS)[number];

export const trainSchema = z.object({
  number: trainNumber,
  description: z.enum(DESCRIPTIONS),
  /** Signalled to pass this station without stopping. */
  runThrough: z.boolean().optional(),
  /** The reason for a shunt move beyond the First Stop Signal, which comes back. */
  shunt: remark.optional(),
});
export type Train = z.infer<typeof trainSchema>;

/** One train's use of the section, from enquiry to closing: one row of the register. */
export interface Passage {
  /** Counts up for each section. */
  row: number;
  way: Way;
  /** Null if Line Clear was taken with no enquiry. */
  train: Train | null;
  pn: string | null;
  stage: 'planned' | 'asked' | 'granted' | 'line-clear' | 'in-section' | 'arrived' | 'returned';
  /** On the station's running time, for the overdue timer. */
  enteredMs: number | null;
  enteredAt: number | null;
  arrivedAt: number | null;
  overdue: boolean;
  /** The sender's PN and reason for taking the Line Clear back. */
  withdrawal: { pn: string; reason: string } | null;
  askedAt: number | null;
  /** Line Clear was given by telephone alone. */
  onPaper: boolean;
  ticket: { serial: number; state: 'issued' | 'signed' | 'recovered' } | null;
  /** Its arrival has been told by telephone. */
  reported: boolean;
  /** It has a written authority to pass the Home at ON. */
  piloted: boolean;
  /** Six pause one has been received for it. */
  toExamine: boolean;
}

export function newPassage(row: number, way: Way, train: Train | null): Passage {
  return {
    row,
    way,
    train,
    pn: null,
    stage: 'planned',
    enteredMs: null,
    enteredAt: null,
    arrivedAt: null,
    overdue: false,
    withdrawal: null,
    askedAt: null,
    onPaper: false,
    ticket: null,
    reported: false,
    piloted: false,
    toExamine: false,
  };
}

/** A ticket is out for a train that has not left. */
export function holdsUnusedTicket(passage: Passage | null): boolean {
  return (
    passage?.stage === 'line-clear' && !!passage.ticket && passage.ticket.state !== 'recovered'
  );
}

export function opposite(way: Way): Way {
  return way === 'out' ? 'in' : 'out';
}

/** A train of unknown description is taken to carry passengers, whose limits are tighter. */
export function classOf(train: Train | null): 'passenger' | 'goods' {
  return !train || train.description === 'passenger' ? 'passenger' : 'goods';
}

export function trainName(passage: Passage | null): string {
  return passage?.train?.number ?? 'the train';
}
