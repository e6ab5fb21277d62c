/** Handing over charge, and the checks that are signed for in the register. */
import { z } from 'zod';
import type { Counter } from '../../main/block/end.ts';
import { remark } from '../../main/procedures/text.ts';
import { command } from './call.ts';
import { signature } from './people.ts';
import { inSection } from './working.ts';

/** When charge may pass although a section is not closed (BWM Part A, relief of station masters). */
export const RELIEF_EXCEPTIONS = {
  working: 'A train is working in the section',
  accident: 'Accident',
  'engine-failure': 'Engine failure',
  delay: 'Long delay',
} as const;
export type ReliefException = keyof typeof RELIEF_EXCEPTIONS;

const reading = z.int('A counter reading is a whole number').min(0).max(999_999);

const handover = z.object({
  /** The PIN of the SM on duty, or why he cannot sign. */
  outgoing: z.union([signature.pick({ pin: true }), z.object({ absent: remark })]),
  incoming: signature,
  /** By section, for the counters that the console cannot read for itself. */
  readings: z.record(inSection.shape.section, z.record(z.string().max(10), reading)),
  exception: z.enum(Object.keys(RELIEF_EXCEPTIONS) as ReliefException[]).optional(),
});
export type Handover = z.infer<typeof handover>;

export const DUTY_CALLS = {
  /** The PINs in it are its authority, so that a locked console can be handed over. */
  'duty.hand-over': command('anyone', handover),
  'duty.sign-off': command('sm', signature.pick({ pin: true })),
  'duty.test': command('sm', inSection.extend({ fault: remark.nullable() })),
  'duty.daily-check': command(
    'anyone',
    signature.extend({ day: z.iso.date('That is not a date'), remarks: remark.optional() }),
  ),
  'duty.inspect': command('inspector', z.object({ remarks: remark.optional() })),
  'duty.time-check': command(
    'sm',
    z.object({
      /** By how much the station's clock is ahead of Control's. */
      minutesFast: z.int('Give whole minutes').min(-720).max(720),
    }),
  ),
};

export interface CounterView {
  counter: Counter;
  name: string;
  /** Null where the SM must read it from the railway's instrument. */
  reads: number | null;
  /** At the last handover. */
  last: number | null;
}

export interface SectionCharge {
  section: string;
  neighbour: string;
  counters: CounterView[];
  /** The train or Line Clear that keeps the section from being closed, in words. */
  occupied: string | null;
  /** The test that the SM on duty has still to make. */
  test: { text: string; possible: boolean } | null;
}

export interface Signed {
  by: string;
  atMs: number;
}

export interface DutyViews {
  duty: {
    sections: SectionCharge[];
    timeCheckDue: boolean;
    last: Partial<Record<'daily-check' | 'inspection' | 'time-check', Signed>>;
  } | null;
}
