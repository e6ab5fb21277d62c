/** The one way a fact gets into the ledger. */
import { followJobs } from './checklists/jobs.ts';
import { consequencesOf } from './consequences.ts';
import type { Fact, Noted } from './facts.ts';
import { followEquipment } from './follow-equipment.ts';
import { followTrains } from './follow-trains.ts';
import { inkFor } from './ink.ts';
import { copyOf, type Ledger } from './ledger.ts';
import { followPaper } from './paper/follow-paper.ts';
import { interpret } from './paper/interpret.ts';
import { opposite, type Passage } from './passage.ts';
import type { Surroundings } from './section.ts';

export interface Noting {
  ledger: Ledger;
  noted: Noted[];
}

/** Facts of the equipment, which are no part of any train's row. */
const OF_NO_TRAIN: ReadonlySet<Fact['kind']> = new Set(['link', 'restarted', 'far-shunting']);

function passageOf(fact: Fact, before: Ledger, after: Ledger): Passage | null {
  if (OF_NO_TRAIN.has(fact.kind)) return null;
  if (fact.kind === 'procedure-begun' && fact.train) return after.enquiries.out;
  if (fact.kind === 'procedure-begun' && fact.procedure === 'receive') return after.enquiries.in;
  if (fact.kind === 'telephone') {
    const { way, words } = fact;
    if (words.what === 'ask') return after.enquiries[way];
    if (words.what === 'grant' || words.what === 'refuse') return before.enquiries[opposite(way)];
  }
  const holder = after.passage ?? before.passage;
  if (holder) return holder;
  // The last acknowledgement comes after the section has closed, and the first call before it opens.
  const row = before.jobs.at(-1)?.row;
  const known = [after.enquiries.out, after.enquiries.in, after.closed];
  return known.find((passage) => passage?.row === row) ?? null;
}

function noteOne(noting: Noting, raw: Fact, around: Surroundings, cause: Passage | null): void {
  const before = noting.ledger;
  const fact = interpret(before, raw);
  const ledger = copyOf(before);
  followTrains(ledger, fact, around);
  followEquipment(ledger, fact, around);
  followPaper(ledger, fact, around);
  // A form or movement that names its own train, such as a relief engine, is in no train's row.
  const named = (fact.kind === 'form' || fact.kind === 'left-on-authority') && fact.train;
  const held = cause ?? passageOf(fact, before, ledger);
  const passage = named && named !== held?.train?.number ? null : held;
  const train = passage?.train ?? null;
  const noted: Noted = {
    fact,
    row: passage?.row ?? null,
    train: named || (train?.number ?? null),
    ink: inkFor(fact, ledger, train),
  };
  followJobs(ledger, noted, around);
  noting.ledger = ledger;
  noting.noted.push(noted);
  for (const further of consequencesOf(before, fact, around.section))
    noteOne(noting, further, around, passage);
}

/** Takes facts in order, with whatever the rules make of each. */
export function note(ledger: Ledger, facts: readonly Fact[], around: Surroundings): Noting {
  const noting: Noting = { ledger, noted: [] };
  for (const fact of facts) noteOne(noting, fact, around, null);
  return noting;
}
