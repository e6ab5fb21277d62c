/** What an instructor can make go wrong on one section. */
import { isDanger, meaningOf } from '../block/bell-code.ts';
import type { SectionEnd } from '../link/memory-link.ts';
import type { Step } from '../procedures/checklists/procedure.ts';
import type { Ledger } from '../procedures/ledger.ts';
import type { Speech, Words } from '../procedures/telephone.ts';
import type { Fault } from './fault-names.ts';
import type { Mistake, Robot } from './robot.ts';
import type { Trains } from './trains.ts';

/** The simulated side of a section. */
export interface Stage {
  /** The station that the faults are put in front of. */
  home: SectionEnd;
  /** The SM at the other end. */
  robot: Robot;
  trains: () => Trains;
  setLink: (up: boolean) => void;
}

const NO_CODE = [2, 1];

function says({ moves: [move] = [] }: Step, what: Speech['what']): boolean {
  return move?.do === 'enter' && move.entry.type === 'say' && move.entry.speech.what === what;
}

const mistaken = (number: string): string =>
  `${number.slice(0, -1)}${number.endsWith('8') ? 3 : 8}`;

const garble: Mistake = ({ current: { moves: [move] = [] } }, hands) => {
  if (move?.do !== 'beat' || move.hold) return false;
  if (isDanger(meaningOf(move.groups, { obstructed: false, cancelling: false }))) return false;
  hands.perform([{ do: 'beat', groups: NO_CODE }]);
  return true;
};

const skipEnquiry: Mistake = ({ current, steps }, hands) => {
  const taking = steps.find(
    ({ step }) => step.on?.includes('line-clear-obtained') || step.name === 'hold:is-line-clear',
  )?.step.moves;
  if (!says(current, 'ask') || !taking) return false;
  hands.perform(taking);
  return true;
};

function tell({ station, id }: SectionEnd, words: Words): void {
  station.submit(id, { type: 'message', message: { type: 'words', words } });
}

function misread(home: SectionEnd): Mistake {
  return ({ current }) => {
    const pn = home.station.state(home.id).ledger.lastPnGiven;
    if (!says(current, 'repeat') || pn === null) return false;
    tell(home, { what: 'repeat', pn: mistaken(pn) });
    return true;
  };
}

/** He enters one private number, where the other station has another. */
function miscopy(home: SectionEnd): Mistake {
  const ledger = (): Ledger => home.station.state(home.id).ledger;
  return ({ current }, hands) => {
    const { moves = [] } = current;
    const given = ledger().enquiries.in?.pn;
    if (says(current, 'repeat') && given && !ledger().suspended) {
      const words = { what: 'grant', pn: mistaken(given) } as const;
      hands.perform([...moves, { do: 'enter', entry: { type: 'hear', words } }]);
      return true;
    }
    if (!says(current, 'grant') || ledger().suspended) return false;
    hands.perform(moves);
    const received = ledger().enquiries.out?.pn;
    if (received) tell(home, { what: 'grant', pn: mistaken(received) });
    return true;
  };
}

export function bringAbout(fault: Fault, stage: Stage): void {
  const { mistakes } = stage.robot;
  switch (fault) {
    case 'garbled-bell':
      return void mistakes.set(fault, garble);
    case 'wrong-pn':
      return void mistakes.set(fault, misread(stage.home));
    case 'miscopied':
      return void mistakes.set(fault, miscopy(stage.home));
    case 'no-enquiry':
      return void mistakes.set(fault, skipEnquiry);
    case 'dead-line':
    case 'line-mended':
      return stage.setLink(fault === 'line-mended');
    default:
      return stage.trains().upset(fault);
  }
}
