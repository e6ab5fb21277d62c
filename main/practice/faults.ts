/** What an instructor can make go wrong on one section. */
import { isDanger, meaningOf } from '../block/bell-code.ts';
import type { SectionEnd } from '../link/memory-link.ts';
import type { Move, Step } from '../procedures/checklists/procedure.ts';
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

function misread({ station, id }: SectionEnd): Mistake {
  return ({ current }) => {
    const pn = station.state(id).ledger.lastPnGiven;
    if (!says(current, 'repeat') || pn === null) return false;
    const message = { type: 'words', words: { what: 'repeat', pn: mistaken(pn) } } as const;
    station.submit(id, { type: 'message', message });
    return true;
  };
}

/** As sender he takes down the wrong private number, and as receiver the wrong train. */
function miscopy({ station, id }: SectionEnd): Mistake {
  return ({ current }, hands) => {
    const { out: sent, in: asked } = station.state(id).ledger.enquiries;
    const hear = (words: Words): Move => ({ do: 'enter', entry: { type: 'hear', words } });
    if (says(current, 'repeat') && asked?.pn) {
      hands.perform([...(current.moves ?? []), hear({ what: 'grant', pn: mistaken(asked.pn) })]);
    } else if (says(current, 'grant') && sent?.train) {
      const train = { ...sent.train, number: mistaken(sent.train.number) };
      hands.perform([hear({ what: 'ask', train })]);
    } else {
      return false;
    }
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
