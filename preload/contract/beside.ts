/** Working beside the railway's own instrument: what the checklist's button does not cover. */
import { z } from 'zod';
import type { Question } from '../../main/procedures/checklists/procedure.ts';
import { line, remark } from '../../main/procedures/text.ts';
import { command, gives } from './call.ts';
import { answersSchema, inSection } from './working.ts';

/** Something that the SM can record out of the checklist's order. */
export interface HappeningView {
  what: string;
  group: string;
  label: string;
  questions: readonly Question[];
}

export interface SlipView {
  /** The first of its entries in the register. */
  seq: number;
  time: string;
  lines: string[];
}

/** A value in the row of the train in hand, and the entry to correct for it. */
export interface Correctable {
  field: 'train' | 'pn';
  of: number;
  value: string;
}

export const BESIDE_CALLS = {
  'beside.happenings': gives<HappeningView[]>()('anyone', inSection),
  // Like the bell button, a bell that was heard needs no sign-in: it may be a danger signal.
  'beside.record': command(
    ({ what }) => (what.startsWith('heard:') ? 'anyone' : 'sm'),
    inSection.extend({ what: line(60), answers: answersSchema }),
  ),
  /** The actions that can be taken back, newest first. */
  'beside.slips': gives<{ slips: SlipView[]; correctable: Correctable[] }>()('anyone', inSection),
  'beside.take-back': command('sm', inSection.extend({ seq: z.int().min(1), reason: remark })),
};

export interface BesideViews {
  /** The sections whose telephone the console cannot hear. */
  deafSections: string[];
}
