/** Issuing a numbered form. Each section has its own book of each. */
import { z } from 'zod';
import type { Refusal } from '../../block/work.ts';
import type { Fact } from '../facts.ts';
import type { Ledger } from '../ledger.ts';
import type { Passage } from '../passage.ts';
import type { Section } from '../section.ts';
import { issuePn, type Sources } from '../speaking.ts';
import type { Means } from '../telephone.ts';
import { privateNumber, remark, trainNumber } from '../text.ts';
import { whyNot, type Act } from './refusals.ts';

export const FORM_NAMES = {
  'T/A 1425': 'Line Clear enquiry and reply, sending station',
  'T/B 1425': 'Line Clear enquiry and reply, receiving station',
  'T/C 1425': 'Paper Line Clear Ticket, Up',
  'T/D 1425': 'Paper Line Clear Ticket, Down',
  'T/369(3b)': 'Authority to pass a signal at ON',
  'T/806': 'Shunting order',
  'T/A 602': 'Authority for a relief engine to enter an obstructed section',
  'T/B 602': 'Authority to open communication in a total interruption',
  'T/E 602': 'Line Clear enquiry for several trains',
  'T/F 602': 'Conditional Line Clear reply',
  'T/G 602': 'Conditional Line Clear Ticket, Up',
  'T/H 602': 'Conditional Line Clear Ticket, Down',
} as const;
export type FormName = keyof typeof FORM_NAMES;

/** What the SM types onto a form. The rest comes from the register. */
export const particularsSchema = z
  .object({
    signals: remark,
    gates: remark,
    line: remark,
    moves: remark,
    place: remark,
    waiting: remark,
  })
  .partial();
export type Particulars = z.infer<typeof particularsSchema>;

export const issueSchema = z.object({
  type: z.literal('issue'),
  form: z.enum([
    'T/369(3b)',
    'T/806',
    'T/A 602',
    'T/B 602',
    'T/E 602',
    'T/F 602',
    'conditional-ticket',
  ]),
  train: trainNumber.optional(),
  pn: privateNumber.optional(),
  particulars: particularsSchema,
});

/** All that a form shows, as it stood when the form was issued. */
export interface Issued {
  form: FormName;
  serial: number;
  train: string | null;
  description: string | null;
  direction: Section['direction'];
  pn: string | null;
  /** Null when Line Clear was obtained on the instrument. */
  means: Means | null;
  onPaper: boolean;
  theirSm: string | null;
  cause: string | null;
  askedAt: number | null;
  /** The serial of the T/A 1425 that a ticket rests on. */
  enquirySerial: number | null;
  lastTrain: Pick<Passage, 'train' | 'way' | 'stage' | 'enteredAt' | 'arrivedAt'> | null;
  /** In a total interruption, the train that went before. */
  follows: string | null;
  particulars: Particulars;
}

const OTHER_DIRECTION = { up: 'down', down: 'up' } as const;

export function directionOf(way: Passage['way'], section: Section): Section['direction'] {
  return way === 'out' ? section.direction : OTHER_DIRECTION[section.direction];
}

export function filled(form: FormName, ledger: Ledger, section: Section, of?: Passage): Issued {
  const { paper } = ledger;
  const last = ledger.past.at(-1);
  return {
    form,
    serial: (ledger.serials[form] ?? 0) + 1,
    train: of?.train?.number ?? null,
    description: of?.train?.description ?? null,
    direction: directionOf(of?.way ?? 'out', section),
    pn: of?.pn ?? null,
    means: paper.means,
    onPaper: of?.onPaper ?? ledger.suspended,
    theirSm: paper.theirSm,
    cause: paper.causes[0] ?? null,
    askedAt: of?.askedAt ?? null,
    enquirySerial: of?.onPaper ? (ledger.serials['T/A 1425'] ?? null) : null,
    lastTrain: last
      ? {
          train: last.train,
          way: last.way,
          stage: last.stage,
          enteredAt: last.enteredAt,
          arrivedAt: last.arrivedAt,
        }
      : null,
    follows: paper.interruption?.sent.at(-1) ?? null,
    particulars: {},
  };
}

export function issueTicket(
  ledger: Ledger,
  particulars: Particulars,
  section: Section,
): Fact[] | Refusal {
  const form = section.direction === 'up' ? 'T/C 1425' : 'T/D 1425';
  return (
    whyNot(ledger.suspended ? 'ticket' : 'ticket-for-lss', ledger, section) ?? [
      {
        kind: 'ticket',
        ...filled(form, ledger, section, ledger.passage ?? undefined),
        particulars,
      },
    ]
  );
}

type Issue = z.infer<typeof issueSchema>;

const ACTS: Partial<Record<Issue['form'], Act>> = {
  'T/A 602': 'relief',
  'T/B 602': 'open-communication',
  'T/E 602': 'enquire-by-engine',
  'T/F 602': 'answer-engine',
  'conditional-ticket': 'conditional-ticket',
};

function pnFor({ form, pn }: Issue, ledger: Ledger, sources: Sources): string | null | Refusal {
  if (form === 'T/B 602' || form === 'T/F 602') return issuePn(ledger, pn, sources);
  if (form === 'T/A 602') return ledger.paper.relief?.pn ?? null;
  if (form === 'conditional-ticket') return ledger.paper.interruption?.pn ?? null;
  const withoutKey = form === 'T/806' && ledger.controls['shunt-key'] === 'in';
  return withoutKey ? (ledger.passage?.pn ?? ledger.shuntPn) : null;
}

export function issueForm(ledger: Ledger, issue: Issue, sources: Sources): Fact[] | Refusal {
  const { section } = sources;
  const act = ACTS[issue.form];
  const barred = act && whyNot(act, ledger, section);
  if (barred) return barred;
  const train = issue.train ?? ledger.passage?.train?.number;
  if (!train) return { code: 'no-train-named', says: 'No train is named: give its number.' };
  const pn = pnFor(issue, ledger, sources);
  if (pn !== null && typeof pn !== 'string') return pn;
  const conditional = section.direction === 'up' ? 'T/G 602' : 'T/H 602';
  const form = issue.form === 'conditional-ticket' ? conditional : issue.form;
  // The signal to be passed is the Home, so that train is coming in.
  const way = form === 'T/369(3b)' || form === 'T/F 602' ? 'in' : 'out';
  const blank = filled(form, ledger, section);
  const direction = directionOf(way, section);
  return [{ kind: 'form', ...blank, train, pn, direction, particulars: issue.particulars }];
}
