/** The station as it stood at a past instant. Nothing here can change it. */
import { z } from 'zod';
import { gives } from './call.ts';
import type { RegisterLine, SectionView } from './working.ts';

/** How long a period can be, in minutes. */
export const REPLAY_LENGTHS = [10, 30, 60, 240, 480, 1440] as const;

export interface ReplayPeriod {
  fromMs: number;
  toMs: number;
  /** Its first instant with anything to show. */
  opensAtMs: number;
  /** Where trains entered a section, and where red ink was used. */
  marks: { seq: number; atMs: number; ink: 'black' | 'red' }[];
}

export type PastSection = Pick<
  SectionView,
  'section' | 'indications' | 'state' | 'train' | 'sidingKey'
>;

export interface ReplayInstant {
  atMs: number;
  code: string;
  /** Empty before the register begins. */
  sections: PastSection[];
  onDuty: string | null;
  /** The last entries up to this instant, each with its exact time. */
  lines: RegisterLine[];
  previousMs: number | null;
  nextMs: number | null;
}

const instant = z.int().min(0).max(8e12);

export const REPLAY_CALLS = {
  /** With no `from`, the period that holds the last entries. */
  'replay.period': gives<ReplayPeriod>()(
    'staff',
    z.object({
      from: z
        .object({ day: z.iso.date(), time: z.iso.time('A time is from 00:00 to 23:59') })
        .optional(),
      minutes: z.literal(REPLAY_LENGTHS),
    }),
  ),
  'replay.at': gives<ReplayInstant>()('staff', z.object({ atMs: instant })),
};

export interface ReplayViews {}
