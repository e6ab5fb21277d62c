/** What an SM enters, as against what he does to the instrument. */
import { z } from 'zod';
import type { Refusal } from '../block/work.ts';
import { whyNotBegin, whyNotDrop } from './checklists/jobs.ts';
import type { Fact } from './facts.ts';
import type { Ledger } from './ledger.ts';
import { trainSchema } from './passage.ts';
import { PROCEDURE_IDS } from './procedure-ids.ts';
import type { Surroundings } from './section.ts';
import { speak } from './speaking.ts';
import { speechSchema, wordsSchema } from './telephone.ts';
import { line, remark } from './text.ts';

const procedure = z.enum(PROCEDURE_IDS);

export const entrySchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('begin'), procedure, train: trainSchema.optional() }),
  z.object({ type: z.literal('drop'), procedure }),
  z.object({ type: z.literal('confirm'), what: line(40), text: line(700) }),
  z.object({ type: z.literal('say'), speech: speechSchema }),
  /** What the neighbour said on a telephone that the console cannot hear. */
  z.object({ type: z.literal('hear'), words: wordsSchema }),
  z.object({
    type: z.literal('send-key'),
    means: z.enum(['electrically', 'by-hand']),
    carrier: line(60).optional(),
  }),
  z.object({ type: z.literal('suspend'), cause: remark }),
  z.object({ type: z.literal('restore') }),
]);
export type Entry = z.infer<typeof entrySchema>;

export interface EntryContext extends Surroundings {
  /** The next unused number on the console's sheet; null where the SM types his own. */
  nextPn: () => string | null;
}

export function factsOf(ledger: Ledger, entry: Entry, context: EntryContext): Fact[] | Refusal {
  switch (entry.type) {
    case 'begin':
      return (
        whyNotBegin(ledger, entry, context) ?? [
          { kind: 'procedure-begun', procedure: entry.procedure, train: entry.train },
        ]
      );
    case 'drop':
      return (
        whyNotDrop(ledger, entry.procedure) ?? [
          { kind: 'procedure-dropped', procedure: entry.procedure },
        ]
      );
    case 'confirm':
      return [{ kind: 'confirmed', what: entry.what, text: entry.text }];
    case 'say': {
      const words = speak(ledger, entry.speech, context);
      return 'code' in words ? words : [{ kind: 'telephone', way: 'out', words }];
    }
    case 'hear':
      return [{ kind: 'telephone', way: 'in', words: entry.words }];
    case 'send-key':
      return [{ kind: 'key-sent', means: entry.means, carrier: entry.carrier }];
    case 'restore':
      return [];
    case 'suspend':
      return ledger.suspended ? [] : [{ kind: 'suspended', cause: entry.cause }];
  }
}
