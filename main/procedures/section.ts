/** How a station and its block sections are set up. */
import { z } from 'zod';
import { MAKES, SIDINGS } from '../block/controls.ts';
import { line } from './text.ts';

export const WAYS_OF_WORKING = ['beside', 'linked', 'practice'] as const;
export type WayOfWorking = (typeof WAYS_OF_WORKING)[number];

export const WAY_NAMES: Record<WayOfWorking, string> = {
  beside: 'Beside the instrument',
  linked: 'Linked',
  practice: 'Practice',
};

export const MOST_SECTIONS = 4;

const place = z.object({
  name: line(40),
  code: z.string().regex(/^[A-Z]{1,5}$/, 'A station code is one to five capital letters'),
});

const runningTimeS = z.int().min(10).max(14_400);

export const sectionSchema = z.object({
  /** Names the section's register. It never changes, whatever else does. */
  id: z.string().regex(/^[a-z0-9-]{1,24}$/),
  neighbour: place,
  /** Of trains sent to this neighbour. */
  direction: z.enum(['up', 'down']),
  wayOfWorking: z.enum(WAYS_OF_WORKING),
  make: z.enum(MAKES),
  siding: z.enum(SIDINGS).nullable(),
  evaluator: z.boolean(),
  controlled: z.boolean(),
  runningTimeS: z.object({ passenger: runningTimeS, goods: runningTimeS }),
  cancelTimerS: z.int().min(90).max(600),
  bell: z
    .object({ pauseMs: z.int().min(400).max(2000), endMs: z.int().min(1000).max(5000) })
    .refine(({ pauseMs, endMs }) => pauseMs < endMs, 'A pause must be shorter than the end gap'),
});
export type Section = z.infer<typeof sectionSchema>;

export const stationSchema = place.extend({
  zone: z.string().max(64),
  signalling: z.enum(['two-aspect', 'multiple-aspect']),
  /** Whether the console issues private numbers, or the SM types them from his paper sheet. */
  privateNumbers: z.enum(['console', 'paper']),
  sections: z.array(sectionSchema).min(1).max(MOST_SECTIONS),
});
export type StationSettings = z.infer<typeof stationSchema>;

/** Everything outside the ledger that a rule may read. */
export interface Surroundings {
  station: StationSettings;
  section: Section;
  /** Running time of this station: it never jumps, and carries on across a restart. */
  nowMs: number;
  /** For display and for times spoken by telephone. Never for a timer. */
  wallMs: number;
}
