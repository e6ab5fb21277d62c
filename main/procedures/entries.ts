/** What an SM enters, as against what he does to the instrument. */
import { z } from 'zod';
import type { Refusal } from '../block/work.ts';
import { whyNotBegin, whyNotDrop } from './checklists/jobs.ts';
import type { Fact } from './facts.ts';
import { TOTAL_INTERRUPTION } from './failures.ts';
import type { Ledger } from './ledger.ts';
import { issueForm, issueSchema, issueTicket, particularsSchema } from './paper/forms.ts';
import { whyNot } from './paper/refusals.ts';
import { holdsUnusedTicket, trainSchema } from './passage.ts';
import { PROCEDURE_IDS } from './procedure-ids.ts';
import { speak, type Sources } from './speaking.ts';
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
  z.object({ type: z.literal('suspend'), cause: remark, detail: remark.optional() }),
  z.object({ type: z.literal('report-failure'), cause: z.literal('relief-test-failed') }),
  z.object({ type: z.literal('ticket'), particulars: particularsSchema.optional() }),
  z.object({ type: z.literal('recover-ticket') }),
  issueSchema,
  z.object({ type: z.literal('restore') }),
]);
export type Entry = z.infer<typeof entrySchema>;

export type EntryContext = Sources;

function recoverTicket({ passage }: Ledger): Fact[] | Refusal {
  return passage?.ticket && holdsUnusedTicket(passage)
    ? [{ kind: 'ticket-recovered', serial: passage.ticket.serial }]
    : { code: 'no-ticket-out', says: 'No ticket is out for a train that has not left.' };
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
    case 'hear': {
      const { words } = entry;
      const heard: Fact = { kind: 'telephone', way: 'in', words };
      if (ledger.suspended) return [heard];
      // With the line dead, this is how a station learns that the other has suspended.
      if (words.what === 'introduce') return [{ kind: 'suspended', cause: words.cause }, heard];
      if (words.what === 'papers') return [{ kind: 'suspended', cause: TOTAL_INTERRUPTION }, heard];
      return [heard];
    }
    case 'send-key':
      return [{ kind: 'key-sent', means: entry.means, carrier: entry.carrier }];
    case 'report-failure':
      return [{ kind: 'failure-seen', cause: entry.cause }];
    case 'ticket':
      return issueTicket(ledger, entry.particulars ?? {}, context.section);
    case 'recover-ticket':
      return recoverTicket(ledger);
    case 'issue':
      return issueForm(ledger, entry, context);
    case 'restore':
      return whyNot('restore', ledger, context.section) ?? [];
    case 'suspend':
      return ledger.suspended
        ? []
        : [{ kind: 'suspended', cause: entry.cause, detail: entry.detail }];
  }
}
