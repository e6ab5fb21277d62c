/** Where the console cannot hear the telephone, this opens what the other station begins. */
import { FAMILY } from '../../block/controls.ts';
import { TOTAL_INTERRUPTION } from '../failures.ts';
import { isAtRest, isDeaf } from '../ledger.ts';
import type { Words } from '../telephone.ts';
import { BELL_CODE, isDanger, SIGNALS } from '../../block/bell-code.ts';
import { lastSignalWithdrawn } from './obstruction.ts';
import { RELIEF_ASKED } from './paper/authorities.ts';
import { COMMUNICATION_BACK } from './paper/interruption.ts';
import { RESTORATION } from './paper/restore.ts';
import type { Procedure, Situation } from './procedure.ts';
import { resetAsked } from './reset.ts';
import { KEY_STUCK, SHUNT_ASKED } from './shunt.ts';
import { awaits, them } from './steps.ts';
import { asHeard, choice, entering, optional, type Advice } from './talk.ts';

type Call = [applies: boolean, label: string, words: Words];

function calls(s: Situation): Call[] {
  const { ledger, section } = s;
  const { suspended, passage, paper } = ledger;
  const { pn = '', reason = '' } = s.answers;
  const heard = (advice: Advice): Words => asHeard(advice, s);
  const coming = passage?.way === 'in' ? passage.stage : null;
  const panel = FAMILY[section.make] === 'panel';
  const dangers = SIGNALS.filter(isDanger).map((topic): Call => [
    suspended,
    BELL_CODE[topic].name,
    heard({ topic, text: BELL_CODE[topic].name }),
  ]);
  return [
    [coming === 'line-clear', 'Cancels Line Clear (reason, PN)', { what: 'pn', pn, reason }],
    [
      coming === 'in-section',
      'The train is pushing back',
      heard({ topic: 'push-back', text: 'The train is pushing back' }),
    ],
    [!!ledger.enquiries.out, 'Refuses Line Clear (reason)', { what: 'refuse', reason }],
    [isAtRest(ledger), 'Asks to shunt', heard(SHUNT_ASKED)],
    [isAtRest(ledger), 'Asks to shunt, with its key stuck', heard(KEY_STUCK)],
    [!suspended && !passage, 'Cancels its last signal (reason)', heard(lastSignalWithdrawn(s))],
    [panel && ledger.lineOccupied, 'Asks for a reset (PN)', heard(resetAsked(!section.evaluator))],
    [suspended && !paper.interruption, 'Asks to restore (message number)', heard(RESTORATION)],
    [suspended, 'Asks for a relief engine', heard(RELIEF_ASKED)],
    [!!paper.interruption, 'Sends T/I 602 (message number, PN)', heard(COMMUNICATION_BACK)],
    [
      !passage,
      'An engine has come with T/B 602 (PN)',
      { what: 'papers', form: 'T/B 602', pn, text: reason || TOTAL_INTERRUPTION },
    ],
    ...dangers,
  ];
}

export const NEIGHBOUR_CALLS: Procedure = {
  name: 'Record what the other station asks',
  title: (s) => `${them(s)} calls`,
  offered: isDeaf,
  endsOn: (fact) => fact.kind === 'telephone' && fact.way === 'in',
  droppable: () => true,
  urgent: true,
  steps: (s) => {
    const due = calls(s).filter(([applies]) => applies);
    const words = due.find(([, label]) => label === s.answers.call)?.[2];
    return [
      awaits(s, 'you', 'told', `Record what ${them(s)} says`, {
        questions: [
          choice(
            'call',
            'It',
            due.map(([, label]) => label),
          ),
          optional('reason', 'Reason'),
          optional('pn', 'Private number'),
          ...(s.ledger.suspended ? [optional('number', 'Message number')] : []),
        ],
        moves: words ? entering({ type: 'hear', words }) : [],
      }),
    ];
  },
};
