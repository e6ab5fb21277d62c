import fc from 'fast-check';
import { expect, test } from 'vitest';
import { usualSetUp } from '../../main/practice/drill/set-up.ts';
import { settingsOf } from '../../main/practice/drill/world.ts';
import { factsOf, type Entry } from '../../main/procedures/entries.ts';
import type { Fact } from '../../main/procedures/facts.ts';
import { newLedger } from '../../main/procedures/ledger.ts';
import { note } from '../../main/procedures/note.ts';
import type { Speech, Words } from '../../main/procedures/telephone.ts';

function sm(name: 'X' | 'Y') {
  const station = settingsOf(name, usualSetUp(), 'podanur');
  let pn = 10;
  const around = {
    station,
    section: station.sections[0]!,
    nowMs: 1,
    wallMs: 1,
    nextPn: () => String((pn += 1)),
  };
  const self = {
    ledger: newLedger(),
    /** Said, and not yet heard at the other end. */
    words: [] as Words[],
    holdsTicket: false,
    see: (facts: Fact[]) => void (self.ledger = note(self.ledger, facts, around).ledger),
    enter(entry: Entry) {
      const facts = factsOf(self.ledger, entry, around);
      if (!Array.isArray(facts)) return false;
      self.see(facts);
      for (const fact of facts)
        if (fact.kind === 'telephone' && fact.way === 'out') self.words.push(fact.words);
      return true;
    },
  };
  return self;
}

const ACTS = [
  'ask',
  'grant',
  'pn',
  'departure',
  'arrival',
  'ticket',
  'recover',
  'start',
  'arrive',
  'lose',
  'hear',
  'hear',
  'hear',
  'hear',
] as const;

/** Gives the number of tickets issued. The authorities are counted here, apart from either register. */
function play(acts: [side: 0 | 1, act: (typeof ACTS)[number]][]) {
  const ends = [sm('X'), sm('Y')] as const;
  for (const end of ends) {
    end.enter({ type: 'suspend', cause: 'Test' });
    end.enter({ type: 'hear', words: { what: 'last-trains', trains: [] } });
  }
  let inSection = 0;
  let tickets = 0;
  for (const [side, act] of acts) {
    const [here, there] = side ? [ends[1], ends[0]] : ends;
    const say = (speech: Speech) => here.enter({ type: 'say', speech });
    if (act === 'ask') say({ what: 'ask', train: { number: `1722${side}`, description: 'goods' } });
    else if (act === 'pn') say({ what: 'pn', reason: 'Test' });
    else if (act === 'grant' || act === 'arrival') say({ what: act });
    else if (act === 'departure' && !here.holdsTicket) say({ what: act });
    else if (act === 'ticket' && here.enter({ type: 'ticket' })) {
      expect({ inSection, tickets: ends.filter((end) => end.holdsTicket).length }).toEqual({
        inSection: 0,
        tickets: 0,
      });
      here.holdsTicket = true;
      tickets += 1;
    } else if (act === 'recover' && here.holdsTicket)
      here.holdsTicket = !here.enter({ type: 'recover-ticket' });
    else if (act === 'start' && here.holdsTicket) {
      here.holdsTicket = false;
      inSection += 1;
      here.see([{ kind: 'train-entered', way: 'out', onLineClear: false, pastSignalAtOn: true }]);
    } else if (act === 'arrive' && inSection > 0) {
      // At either end: it may have been pushed back.
      inSection -= 1;
      here.see([{ kind: 'train-arrived', way: 'in', onLineClear: false }]);
    } else if (act === 'lose' || act === 'hear') {
      const words = there.words.shift();
      if (words && act === 'hear') here.enter({ type: 'hear', words });
    }
  }
  return tickets;
}

test('however two SMs blunder, and whatever is said late or lost, there is one authority', () => {
  const acts = fc.array(fc.tuple(fc.constantFrom(0, 1), fc.constantFrom(...ACTS)), {
    minLength: 150,
    maxLength: 400,
  });
  let tickets = 0;
  fc.assert(
    fc.property(acts, (each) => void (tickets += play(each))),
    { seed: 1425, endOnFailure: true, numRuns: 120 },
  );
  expect(tickets).toBeGreaterThan(50);
});

test('an end that holds nothing frees the other by naming the number that it holds', () => {
  const [x, y] = [sm('X'), sm('Y')];
  const train = { number: '17225', description: 'goods' } as const;
  y.enter({ type: 'hear', words: { what: 'ask', train } });
  y.enter({ type: 'say', speech: { what: 'grant', pn: '74' } });
  y.see([{ kind: 'line-clear-given' }]);
  x.enter({ type: 'hear', words: { what: 'grant', pn: '42' } });
  for (const end of [x, y]) end.enter({ type: 'suspend', cause: 'Test' });
  const cancel = (cancels?: string) => {
    x.enter({ type: 'say', speech: { what: 'pn', reason: 'Never taken', cancels } });
    y.enter({ type: 'hear', words: x.words.pop()! });
    return y.ledger.passage?.pn ?? null;
  };
  expect([cancel(), cancel('75'), cancel('74')]).toEqual(['74', '74', null]);
});

test('crossed grants are not freed by a cancellation that was said before them', () => {
  const script =
    'X ask;Y hear;Y ask;Y ask;Y pn;X hear;X hear;X pn;X ask;Y grant;X grant;X hear;X ask;X hear;' +
    'Y hear;X ticket;Y ask;Y lose;Y hear;Y ticket';
  const acts = script.split(';').map((each) => [each[0] === 'X' ? 0 : 1, each.slice(2)]);
  expect(play(acts as Parameters<typeof play>[0])).toBeLessThan(2);
});
