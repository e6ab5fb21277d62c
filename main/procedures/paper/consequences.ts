/** While the instrument is out, what is said by telephone takes and frees the section. */
import type { Way } from '../../block/facts.ts';
import type { Fact, FactOf } from '../facts.ts';
import type { Ledger } from '../ledger.ts';
import { holdsUnusedTicket, opposite } from '../passage.ts';
import type { Section } from '../section.ts';
import { answers, type WordsOf } from '../telephone.ts';
import { agreesWith, lastTrains } from './cross-check.ts';
import { filled } from './forms.ts';

const onPaper = true;
export const CLOSED_ON_PAPER: Fact = { kind: 'section-closed', onPaper };

function ofGrant(ledger: Ledger, way: Way, words: WordsOf<'grant'>, section: Section): Fact[] {
  const { passage } = ledger;
  const enquiry = ledger.enquiries[opposite(way)];
  const again =
    passage?.stage === 'line-clear' &&
    !passage.ticket &&
    passage.way === enquiry?.way &&
    passage.train?.number === enquiry.train?.number;
  if (!answers(words, enquiry) || ledger.stray || (passage && !again)) {
    return [{ kind: 'irregularity', code: 'grant-not-taken' }];
  }
  const form = way === 'in' ? 'T/A 1425' : 'T/B 1425';
  return [
    { kind: way === 'in' ? 'line-clear-obtained' : 'line-clear-given', onPaper },
    { kind: 'form', ...filled(form, ledger, section, { ...enquiry, pn: words.pn, onPaper }) },
  ];
}

/** `ledger` is as it stood before the words. */
export function ofWordsOnPaper(
  ledger: Ledger,
  { way, words }: FactOf<'telephone'>,
  section: Section,
): Fact[] {
  const { passage } = ledger;
  const unused = passage?.stage === 'line-clear';
  const bySender = passage?.way === way;
  switch (words.what) {
    case 'grant':
      return ofGrant(ledger, way, words, section);
    case 'last-trains': {
      if (way === 'out') return [];
      const agrees = agreesWith(ledger, words.trains);
      return [{ kind: 'cross-checked', agrees, ours: lastTrains(ledger) }];
    }
    case 'departure':
      return unused && bySender
        ? [{ kind: 'train-entered', way, onLineClear: true, pastSignalAtOn: false }]
        : [];
    case 'arrival': {
      if (!passage || words.stray) return [];
      // A train can run on its ticket with its departure never entered, but not without one.
      if (unused && (bySender || !holdsUnusedTicket(passage))) return [];
      const ran: Fact[] = unused
        ? [{ kind: 'train-arrived', way: passage.way, onLineClear: true }]
        : [];
      return [
        ...ran,
        ...(bySender ? [{ kind: 'pushed-back', onPaper } as const] : []),
        CLOSED_ON_PAPER,
      ];
    }
    case 'pn': {
      const meant = words.cancels === undefined || !passage?.pn || words.cancels === passage.pn;
      return unused && bySender && meant ? [{ kind: 'cancelled', onPaper }, CLOSED_ON_PAPER] : [];
    }
    default:
      return [];
  }
}
