/** What the instructor's menu and the trainee's telephone show for one section. */
import type { PractisedSection } from '../../preload/contract/training.ts';
import { FAMILY } from '../block/controls.ts';
import { FAULT_IDS, type Fault } from '../practice/fault-names.ts';
import { standsHere } from '../practice/initiative.ts';
import { lastWords } from '../practice/last-words.ts';
import type { Neighbour } from '../practice/neighbour.ts';
import { PROCEDURES } from '../procedures/checklists/procedures.ts';
import { jobOf } from '../procedures/ledger.ts';
import { trainName } from '../procedures/passage.ts';
import { utterancesIn } from './utterances.ts';

const NO_LAMP = 'seen-without-tail-lamp';

export function faultsThatApply({ home: { station, id }, link }: Neighbour): Fault[] {
  const ruledOut: Partial<Record<Fault, boolean>> = {
    miscount: FAMILY[station.section(id).make] !== 'panel',
    'dead-line': !link.up,
    'line-mended': link.up,
  };
  return FAULT_IDS.filter((fault) => !ruledOut[fault]);
}

function sightOf(neighbour: Neighbour, testing: boolean): string | null {
  const { ledger } = neighbour.home.station.state(neighbour.home.id);
  if (!standsHere(ledger)) return null;
  const train = `The last vehicle of ${trainName(ledger.passage)}`;
  if (!neighbour.lampMissingAt('here')) return testing ? `${train} carries its tail lamp.` : null;
  const reported = testing || jobOf(ledger, NO_LAMP) || ledger.finished?.procedure === NO_LAMP;
  const hint = reported ? '' : ` Choose "${PROCEDURES[NO_LAMP].name}" under Procedures.`;
  return `${train} has no tail lamp or board.${hint}`;
}

export function practisedSectionOf(neighbour: Neighbour, testing: boolean): PractisedSection {
  const { station, id } = neighbour.home;
  const heard = (): string | null => lastWords(neighbour.home, 'in')?.text ?? null;
  return {
    faults: faultsThatApply(neighbour),
    waiting: FAULT_IDS.filter((fault) => neighbour.robot.mistakes.has(fault)),
    sight: sightOf(neighbour, testing),
    telephone: testing ? { heard: heard(), utterances: utterancesIn(station.place(id)) } : null,
  };
}
