/** Fills in what the SM is about to say from his register and his PN sheet. */
import type { Refusal } from '../block/work.ts';
import type { Ledger } from './ledger.ts';
import type { Speech, Words } from './telephone.ts';

const CANNOT_SAY = {
  'no-train-named': 'No train is named: give its number and description.',
  'nothing-asked': 'The other station has not asked for Line Clear: wait for its enquiry.',
  'no-pn': 'There is no private number to give: type the next one from your sheet.',
  'same-pn-as-last':
    'That is the same as the last private number given: cancel it on the sheet and use the next.',
  'no-pn-received': 'No private number has been received: wait for one before repeating it.',
  'no-departure': 'No train has left for this section: give the time once it has.',
  'no-arrival': 'No train has come in from this section: give the time once it has.',
};

function cannot(code: keyof typeof CANNOT_SAY): Refusal {
  return { code, says: CANNOT_SAY[code] };
}

interface Sources {
  wallMs: number;
  nextPn: () => string | null;
}

function issue(ledger: Ledger, typed: string | undefined, sources: Sources): string | Refusal {
  const pn = typed ?? sources.nextPn();
  if (pn === null) return cannot('no-pn');
  return pn === ledger.lastPnGiven ? cannot('same-pn-as-last') : pn;
}

export function speak(ledger: Ledger, speech: Speech, sources: Sources): Words | Refusal {
  const { enquiries } = ledger;
  const passage = ledger.passage ?? ledger.closed;
  switch (speech.what) {
    case 'ask': {
      const train = speech.train ?? enquiries.out?.train;
      return train ? { what: 'ask', train } : cannot('no-train-named');
    }
    case 'grant':
    case 'pn': {
      if (speech.what === 'grant' && !enquiries.in) return cannot('nothing-asked');
      const pn = issue(ledger, speech.pn, sources);
      return typeof pn === 'string' ? { ...speech, pn } : pn;
    }
    case 'repeat':
      return ledger.lastPnReceived === null
        ? cannot('no-pn-received')
        : { what: 'repeat', pn: ledger.lastPnReceived };
    case 'departure':
      return passage?.way === 'out' && passage.enteredAt !== null
        ? { what: 'departure', atMs: passage.enteredAt }
        : cannot('no-departure');
    case 'arrival': {
      const cameHere =
        passage &&
        passage.enteredAt !== null &&
        (passage.way === 'in' || passage.stage === 'returned');
      return cameHere
        ? { what: 'arrival', atMs: passage.arrivedAt ?? sources.wallMs }
        : cannot('no-arrival');
    }
    case 'refuse':
      return enquiries.in ? speech : cannot('nothing-asked');
    case 'advice':
      return speech;
  }
}
