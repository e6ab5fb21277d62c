import { z } from 'zod';
import { trainSchema } from '../../main/procedures/passage.ts';
import { MOST_SECTIONS, sectionSchema } from '../../main/procedures/section.ts';
import { command } from './call.ts';
import { inSection } from './working.ts';

export const PRACTICE_SPEEDS = [1, 5, 20, 60] as const;

const fitting = sectionSchema.pick({ make: true, siding: true, controlled: true });

export const PRACTICE_CALLS = {
  'practice.open': command('anyone', z.object({})),
  'practice.call-train': command('anyone', inSection.extend({ train: trainSchema.optional() })),
  'practice.speed': command('anyone', z.object({ speed: z.literal(PRACTICE_SPEEDS) })),
  'practice.fit': command(
    'anyone',
    z.object({
      signalling: z.enum(['two-aspect', 'multiple-aspect']),
      sections: z.array(fitting).min(1).max(MOST_SECTIONS),
    }),
  ),
};

export interface PracticeViews {
  /** `calling` has the sections whose neighbour has a train to send. */
  practice: { speed: number; nextTrain: string; calling: string[] } | null;
}
