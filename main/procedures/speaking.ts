/** Fills in what the SM is about to say from his register and his PN sheet. */
import type { Refusal } from '../block/work.ts';
import type { Ledger } from './ledger.ts';
import { lastTrains } from './paper/cross-check.ts';
import { whyNot, type Act } from './paper/refusals.ts';
import { holdsUnusedTicket, trainName } from './passage.ts';
import type { Surroundings } from './section.ts';
import { subjectOf, type Speech, type SpeechOf, type Words } from './telephone.ts';

const CANNOT_SAY = {
  'no-train-named': 'No train is named: give its number and description.',
  'nothing-asked': 'The other station has not asked for Line Clear: wait for its enquiry.',
  'no-pn': 'There is no private number to give: type the next one from your sheet.',
  'same-pn-as-last':
    'That is the same as the last private number given: cancel it on the sheet and use the next.',
  'no-pn-received': 'No private number has been received: wait for one before repeating it.',
  'no-departure': 'No train has left for this section: give the time once it has.',
  'no-arrival': 'No train has come in from this section: give the time once it has.',
  'not-suspended': 'Block working is not suspended: suspend it first.',
};

function cannot(code: keyof typeof CANNOT_SAY): Refusal {
  return { code, says: CANNOT_SAY[code] };
}

export interface Sources extends Surroundings {
  /** The next unused number on the console's sheet; null where the SM types his own. */
  nextPn: () => string | null;
  onDuty?: string | null;
  /** Of all the station's sections, which share one series of message numbers. */
  ledgers?: () => Ledger[];
}

export function issuePn(
  ledger: Ledger,
  typed: string | undefined,
  sources: Sources,
): string | Refusal {
  const pn = typed ?? sources.nextPn();
  if (pn === null) return cannot('no-pn');
  return pn === ledger.lastPnGiven ? cannot('same-pn-as-last') : pn;
}

/** Station code, month and serial. */
function messageNumber(ledger: Ledger, { station, wallMs, ledgers }: Sources): string {
  const month = new Date(wallMs).toLocaleString('en', { month: '2-digit', timeZone: station.zone });
  const sent = (ledgers?.() ?? [ledger]).reduce((sum, each) => sum + each.messagesSent, 0);
  return `${station.code}/${month}/${sent + 1}`;
}

function advise(ledger: Ledger, speech: SpeechOf<'advice'>, sources: Sources): Words | Refusal {
  const { topic, text, keeps } = speech;
  const words: Words = { what: 'advice', topic, text, ...(keeps && { keeps }) };
  if (speech.with?.includes('pn')) {
    const pn = issuePn(ledger, speech.pn, sources);
    if (typeof pn !== 'string') return pn;
    words.pn = pn;
  }
  if (speech.with?.includes('number')) words.number = messageNumber(ledger, sources);
  const theirs = (topic === 'suspension' || topic === 'restoration') && ledger.paper[topic].in;
  if (theirs) words.replyTo = theirs;
  const last = [...ledger.past, ledger.passage].findLast((each) => each?.arrivedAt);
  if (speech.with?.includes('last-train') && last?.enteredAt && last.arrivedAt) {
    const name = trainName(last);
    words.lastTrain = { name, leftAt: last.enteredAt, arrivedAt: last.arrivedAt };
  }
  return words;
}

function departure(ledger: Ledger, { wallMs }: Sources): Words | Refusal {
  const passage = ledger.passage ?? ledger.closed;
  // On paper no track circuit need have seen it go.
  const onTicket = ledger.suspended && holdsUnusedTicket(ledger.passage);
  const atMs = passage?.way === 'out' ? (passage.enteredAt ?? (onTicket ? wallMs : null)) : null;
  return atMs === null ? cannot('no-departure') : { what: 'departure', atMs };
}

function arrival(ledger: Ledger, sources: Sources): Words | Refusal {
  const { strayArrivedAt, suspended } = ledger;
  const passage = ledger.passage ?? ledger.closed;
  const numbered = suspended && { number: messageNumber(ledger, sources) };
  const cameHere =
    passage && passage.enteredAt !== null && (passage.way === 'in' || passage.stage === 'returned');
  if (strayArrivedAt !== null && !(cameHere && ledger.passage)) {
    return { what: 'arrival', atMs: strayArrivedAt, stray: true, ...numbered };
  }
  const missed = !suspended && ledger.failures.includes('no-arrival-buzzer');
  if (!cameHere || (passage.stage === 'in-section' && !missed)) return cannot('no-arrival');
  const atMs = passage.arrivedAt ?? sources.wallMs;
  // A train that the failure caught in the section is reported by a numbered message.
  return { what: 'arrival', atMs, ...(!passage.onPaper && !passage.ticket && numbered) };
}

function meantFor(
  ledger: Ledger,
  speech: SpeechOf<'grant' | 'pn'>,
): { train?: string; cancels?: string | null } {
  const { suspended, enquiries, passage, lastGrant } = ledger;
  if (speech.what === 'grant') return { train: enquiries.in?.train?.number };
  // With no Line Clear to cancel, it must not be taken for one that is granted later.
  const holdsNone = suspended && passage?.way !== 'out';
  return { cancels: holdsNone ? (speech.cancels ?? lastGrant) : undefined };
}

function actOf(ledger: Ledger, speech: Speech): Act | null {
  const subject = subjectOf(speech);
  if (subject === 'grant') return ledger.suspended ? 'grant' : null;
  if (subject === 'pn') return 'withdraw';
  if (subject === 'relief-agreed') return 'agree-relief';
  return subject === 'restoration' ? 'offer-restoration' : null;
}

export function speak(ledger: Ledger, speech: Speech, sources: Sources): Words | Refusal {
  const { enquiries } = ledger;
  const act = actOf(ledger, speech);
  const barred = act && whyNot(act, ledger, sources.section);
  if (barred) return barred;
  switch (speech.what) {
    case 'ask': {
      const train = speech.train ?? enquiries.out?.train;
      return train ? { what: 'ask', train } : cannot('no-train-named');
    }
    case 'grant':
    case 'pn': {
      if (speech.what === 'grant' && !enquiries.in) return cannot('nothing-asked');
      const pn = issuePn(ledger, speech.pn, sources);
      return typeof pn === 'string' ? { ...speech, pn, ...meantFor(ledger, speech) } : pn;
    }
    case 'repeat':
      return ledger.lastPnReceived === null
        ? cannot('no-pn-received')
        : { what: 'repeat', pn: ledger.lastPnReceived };
    case 'departure':
      return departure(ledger, sources);
    case 'arrival':
      return arrival(ledger, sources);
    case 'refuse':
      return enquiries.in ? speech : cannot('nothing-asked');
    case 'advice':
      return advise(ledger, speech, sources);
    case 'introduce': {
      const [cause] = ledger.paper.causes;
      return cause
        ? { ...speech, sm: sources.onDuty ?? 'SM on duty', cause }
        : cannot('not-suspended');
    }
    case 'last-trains':
      return { what: 'last-trains', trains: lastTrains(ledger) };
  }
}
