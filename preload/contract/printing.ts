import { z } from 'zod';
import { command, gives } from './call.ts';
import type { Saved } from './files.ts';

/** A paper that can be previewed, printed and saved. */
export interface Offered {
  id: string;
  title: string;
  address: string;
}

export interface PrintQueue {
  name: string;
  label: string;
}

/** Only a call that was permitted gives out a paper's id, so the id is the permission. */
const paper = z.object({ id: z.uuid() });

export const PRINTING_CALLS = {
  'paper.queues': gives<PrintQueue[]>()('anyone', z.object({})),
  'paper.print': command('anyone', paper.extend({ queue: z.string().min(1).max(256) })),
  'paper.save': gives<Saved>()('anyone', paper),
  /** Gives the address of a copy that opens the browser's print dialog. */
  'paper.to-browser': gives<string>()(
    'anyone',
    paper.extend({ how: z.enum(['printed', 'saved']) }),
  ),
};

export interface PrintingViews {}
