/** What an SM takes charge of in each section: its counters, its train and its test. */
import type { CounterView, SectionCharge } from '../../preload/contract/duty.ts';
import { FAMILY, type Family } from '../block/controls.ts';
import type { Counter } from '../block/end.ts';
import { isAtRest, type Ledger } from '../procedures/ledger.ts';
import { trainName } from '../procedures/passage.ts';
import type { Section } from '../procedures/section.ts';
import type { Station } from '../station/station.ts';
import type { Session } from './session.ts';

export type Readings = Partial<Record<Counter, number>>;

/** Another make or way of working means other counters, whose readings do not carry on. */
const readingsName = ({ id, make, wayOfWorking }: Section): string =>
  `counter-readings-${id}-${make}-${wayOfWorking}`;

/** At the last handover. */
function lastReadings(station: Station, id: string): Readings {
  return station.register.document<Readings>(readingsName(station.section(id))) ?? {};
}

export function saveReadings(station: Station, id: string, readings: Readings): void {
  station.register.saveDocument(readingsName(station.section(id)), readings);
}

const COUNTER_NAMES: Record<Counter, string> = {
  cancel: 'Cancel counter',
  s1: 'S1 counter',
  s2: 'S2 counter',
  reset: 'Reset counter',
};

/** The manual lists none for a block panel. */
const RELIEF_TESTS: Record<Family, string | null> = {
  handle:
    'The handle must not turn to TGT or TCF unaided, and the galvanometer must deflect on a beat',
  'push-button': 'The Last Stop Signal must not clear without Line Clear',
  panel: null,
};

function countersOf({ make, evaluator }: Section): Counter[] {
  if (FAMILY[make] === 'handle') return ['s1', 's2'];
  return FAMILY[make] === 'panel' && evaluator ? ['cancel', 'reset'] : ['cancel'];
}

function occupied({ passage, stray, enquiries }: Ledger): string | null {
  if (stray) return 'Section still occupied by a train that entered without Line Clear';
  if (passage && passage.enteredAt !== null) {
    const inside = passage.stage === 'in-section';
    return `Section ${inside ? 'still occupied by' : 'not yet closed behind'} ${trainName(passage)}`;
  }
  const cleared = passage ?? [enquiries.out, enquiries.in].find((asked) => asked?.pn);
  return cleared ? `Line Clear still stands for ${trainName(cleared)}` : null;
}

export function sectionsInCharge({ station, duty }: Session): SectionCharge[] {
  return station.settings.sections.map((section) => {
    const { id, neighbour, make, wayOfWorking } = section;
    const { end, ledger } = station.state(id);
    const last = lastReadings(station, id);
    const text = duty?.untested.includes(id) ? RELIEF_TESTS[FAMILY[make]] : null;
    return {
      section: id,
      neighbour: neighbour.name,
      counters: countersOf(section).map((counter): CounterView => ({
        counter,
        name: COUNTER_NAMES[counter],
        reads: wayOfWorking === 'beside' ? null : end.counters[counter],
        last: last[counter] ?? null,
      })),
      occupied: occupied(ledger),
      test: text === null ? null : { text, possible: isAtRest(ledger) && !occupied(ledger) },
    };
  });
}
