/** Restoring block working. Both ends do the same. */
import { NORMAL_CONTROLS, controlsOf, type Setting } from '../../../block/controls.ts';
import { adviceOn } from '../../facts.ts';
import { NO_TOL_BUZZER } from '../../failures.ts';
import { settingInWords } from '../../names.ts';
import { awaitsMaintainer, whyNot } from '../../paper/refusals.ts';
import { trainName } from '../../passage.ts';
import type { Procedure, Situation, Step } from '../procedure.ts';
import { restoreSiding } from '../siding-steps.ts';
import { awaits, list, put, them } from '../steps.ts';
import { advise, entering, hearsAdvice, noteDown, once, question, type Advice } from '../talk.ts';
import { tellStaff } from './suspend.ts';
import { LINE_CLEAR_KEPT } from './trains.ts';

const para = 'BWM 8.1';
const TO_NORMAL = ['lss', 'home', 's1', 's2', 'shunt-key', 'shunt-release-key'] as const;

export const RESTORATION: Advice = {
  topic: 'restoration',
  text: 'The section is clear, and block working is to be restored',
  with: ['number', 'last-train'],
};

/** The other end never took it, and only that end can take it back. */
function lineClearKept(s: Situation): Step[] {
  const { passage } = s.ledger;
  if (passage?.way !== 'in' || passage.stage !== 'line-clear') return [];
  const stands = `Line Clear still stands for ${trainName(passage)}`;
  const keeps = passage.pn ?? undefined;
  const advice = { topic: LINE_CLEAR_KEPT, text: `${stands}, PN ${keeps ?? 'none'}`, keeps };
  return [
    advise(s, advice, `Tell ${them(s)}: ${stands}`, { para }),
    awaits(s, 'neighbour', 'told:pn', `${them(s)} cancels it with a private number`, { para }),
  ];
}

function controlsNormal(s: Situation): Step[] {
  return TO_NORMAL.filter((control) => controlsOf(s.section).includes(control)).map((control) => {
    const setting = { control, position: NORMAL_CONTROLS[control] } as Exclude<
      Setting,
      { control: 'handle' }
    >;
    return put(s, setting, `See: ${settingInWords(setting)}`, { para });
  });
}

function proofs(s: Situation): Step[] {
  const { paper } = s.ledger;
  const certificate = noteDown(
    s,
    'certificate',
    ["Record the maintainer's test and certificate", 'Tested and certified fit by'],
    question('by', 'Maintainer or inspector, and certificate number', 'ESM, certificate 1'),
    para,
  );
  const buzzer = noteDown(
    s,
    'buzzer-proved',
    ['Record the train on a ticket that worked the arrival buzzer', 'Arrival buzzer worked by'],
    question('train', 'Train number', '17225'),
    para,
  );
  const hint = 'This cause needs it even if the fault has cleared.';
  if (awaitsMaintainer(s.ledger)) return [once(paper.certified, { ...certificate, hint })];
  return paper.causes.includes(NO_TOL_BUZZER) ? [once(paper.buzzerProved, buzzer)] : [];
}

export const RESTORE: Procedure = {
  name: 'Restore block working',
  title: (s) => `Restoring block working with ${them(s)}`,
  opensOn: (fact, { suspended }) => (suspended && adviceOn(fact, 'restoration') ? 'out' : null),
  offered: (ledger, section) => !whyNot('begin-restoring', ledger, section),
  endsOn: ({ kind }, job) =>
    kind === 'suspended' ||
    (kind.startsWith('line-clear-') && !job.marks.includes('instrument-restored')),
  droppable: () => true,
  replaces: ['suspend', 'reconcile'],
  steps: (s) => {
    const { restoration } = s.ledger.paper;
    const send = "Send the restoration message, with the last train's times";
    return list(
      lineClearKept(s),
      proofs(s),
      controlsNormal(s),
      restoreSiding(s),
      once(!!restoration.out, advise(s, RESTORATION, send, { para })),
      once(
        !!restoration.in,
        hearsAdvice(s, RESTORATION, 'sends its message, and agrees with those times', {
          para,
          hint: 'If it still keeps a Line Clear for you, choose Cancel Line Clear under Procedures.',
        }),
      ),
      awaits(s, 'you', 'instrument-restored', 'Bring the instrument to Line Closed', {
        para,
        milestone: true,
        moves: entering({ type: 'restore' }),
      }),
      tellStaff(s, 'restoration'),
    ).map((step) => ({ ...step, required: false }));
  },
};
