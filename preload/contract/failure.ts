/** The failure register, and the forms that have been issued. */
import { z } from 'zod';
import { gives } from './call.ts';
import type { Offered } from './printing.ts';

const day = z.iso.date('Give a date');
const days = z
  .object({ from: day, to: day })
  .refine(({ from, to }) => from <= to, 'The first day must not be after the last');
export type Days = z.infer<typeof days>;

export interface FailureLine {
  seq: number;
  neighbour: string;
  failed: string;
  cause: string;
  told: string;
  messages: string;
  tickets: number;
  /** When and on whose word; or why there is no such time. */
  restored: string;
  duration: string;
}

export interface FormLine {
  seq: number;
  issued: string;
  neighbour: string;
  /** Such as "T/C 1425 No. 3". */
  name: string;
  train: string;
  printed: boolean;
}

export interface Listing {
  failures: FailureLine[];
  forms: FormLine[];
  /** There were more in these days than one list holds, so the oldest are left out. */
  cut: boolean;
}

export const FAILURE_CALLS = {
  'failure.list': gives<Listing>()('anyone', days),
  'failure.print-register': gives<Offered>()('staff', days),
  'failure.print-form': gives<Offered>()('sm', z.object({ seq: z.int().positive() })),
};

export interface SectionFailure {
  suspended: boolean;
  /** The rules call for suspension, or the line is dead. */
  failing: boolean;
  /** The latest form of the work in hand that has not been printed. */
  toPrint: Pick<FormLine, 'seq' | 'name'> | null;
}

export interface FailureViews {
  failure: Record<string, SectionFailure>;
}
