/** How facts move paper working along. */
import type { Fact, FactOf } from '../facts.ts';
import { BY_OTHER_STATION } from '../failures.ts';
import type { Ledger } from '../ledger.ts';
import { opposite } from '../passage.ts';
import type { Surroundings } from '../section.ts';
import type { WordsOf } from '../telephone.ts';
import {
  FOLLOWING_INTERVAL_MS,
  NO_EXCHANGE,
  NO_PAPER,
  type Interruption,
  type Paper,
} from './paper.ts';

type Changes = Partial<Paper> | null;

const OPENED = { pn: null, sent: [], intervalEndsMs: null };
/** Whatever ran meanwhile, the two registers must be compared afresh. */
const START_AGAIN = { theirSm: null, means: null, readOut: false, crossCheck: 'missing' } as const;

function interrupted({ interruption }: Paper, changes: Partial<Interruption>): Changes {
  return { interruption: interruption && { ...interruption, ...changes } };
}

function onAdvice(paper: Paper, way: 'in' | 'out', words: WordsOf<'advice'>): Changes {
  switch (words.topic) {
    case 'suspension':
    case 'restoration':
      return { [words.topic]: { ...paper[words.topic], [way]: words.number ?? 'unnumbered' } };
    case 'reconciled':
      return paper.crossCheck === 'disagrees' ? { crossCheck: 'agrees' } : null;
    case 'relief-agreed':
      return paper.relief
        ? null
        : { relief: { way: opposite(way), pn: words.pn ?? null, authorised: false } };
    case 'relief-out':
      return { relief: null, authority: null };
    default:
      return null;
  }
}

function onTelephone(paper: Paper, { way, words }: FactOf<'telephone'>): Changes {
  switch (words.what) {
    case 'advice':
      return onAdvice(paper, way, words);
    case 'last-trains':
      return way === 'out' ? { readOut: true } : null;
    case 'introduce': {
      if (way === 'out') return { means: words.means };
      const known = [...paper.causes, words.cause].filter((cause) => cause !== BY_OTHER_STATION);
      return { theirSm: words.sm, ...(known.length > 0 && { causes: [...new Set(known)] }) };
    }
    case 'papers':
      if (words.form === 'T/B 602') {
        // If both ends sent an engine, this one's gave way and the other's enquiry stands.
        return { interruption: { ...OPENED, way: 'in', stage: 'engine-here', pn: words.pn } };
      }
      return paper.interruption?.stage === 'engine-out'
        ? interrupted(paper, { stage: 'line-clear', pn: words.pn })
        : null;
    default:
      return null;
  }
}

function onForm(paper: Paper, { form, train, particulars }: FactOf<'form'>): Changes {
  const authority = { form, train: train ?? '' };
  switch (form) {
    case 'T/A 602':
      return { authority, relief: paper.relief && { ...paper.relief, authorised: true } };
    case 'T/B 602': {
      const enquiry = { engine: authority.train, waiting: particulars.waiting ?? '' };
      return { authority, interruption: { ...OPENED, way: 'out', stage: 'engine-out', enquiry } };
    }
    case 'T/F 602':
      return interrupted(paper, { stage: 'line-clear' });
    case 'T/G 602':
    case 'T/H 602':
      // The far station's conditional Line Clear covers the returning engine and nothing more.
      return {
        authority,
        ...(paper.interruption?.way === 'in' && interrupted(paper, { pn: null })),
      };
    default:
      return null;
  }
}

function onLeaving(paper: Paper, train: string, nowMs: number): Changes {
  const { interruption } = paper;
  if (interruption?.way !== 'out' || interruption.stage !== 'line-clear')
    return { authority: null };
  const sent = [...interruption.sent, train].slice(-20);
  return {
    authority: null,
    ...interrupted(paper, { sent, intervalEndsMs: nowMs + FOLLOWING_INTERVAL_MS }),
  };
}

const CONFIRMED: Partial<Record<string, Changes>> = {
  certificate: { certified: true },
  'buzzer-proved': { buzzerProved: true },
  'all-trains-in': { interruption: null, authority: null, ...START_AGAIN },
};

function changesFor({ paper }: Ledger, fact: Fact, nowMs: number): Changes {
  switch (fact.kind) {
    case 'suspended':
      return { ...NO_PAPER, causes: [fact.cause] };
    case 'instrument-restored':
      return NO_PAPER;
    case 'telephone':
      return onTelephone(paper, fact);
    case 'cross-checked':
      return { crossCheck: fact.agrees ? 'agrees' : 'disagrees' };
    case 'confirmed':
      return CONFIRMED[fact.what] ?? null;
    case 'form':
      return onForm(paper, fact);
    case 'left-on-authority':
      return onLeaving(paper, fact.train, nowMs);
    case 'interval-over':
      return interrupted(paper, { intervalEndsMs: null });
    case 'line-clear-given':
    case 'line-clear-obtained':
      return { restoration: NO_EXCHANGE };
    case 'procedure-dropped':
      if (fact.procedure !== 'restore') return null;
      // The other end may have restored on our message, and must be told that we have not.
      return { restoration: NO_EXCHANGE, ...(paper.restoration.out !== null && START_AGAIN) };
    default:
      return null;
  }
}

/** `ledger.suspended` already has the fact. */
export function followPaper(ledger: Ledger, fact: Fact, { nowMs }: Surroundings): void {
  if (!ledger.suspended && fact.kind !== 'instrument-restored') return;
  const changes = changesFor(ledger, fact, nowMs);
  if (changes) ledger.paper = { ...ledger.paper, ...changes };
}
