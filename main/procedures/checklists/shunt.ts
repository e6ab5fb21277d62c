/** Shunting into the block section. */
import { adviceOn, type Fact } from '../facts.ts';
import { isAtRest, type Job, type Ledger } from '../ledger.ts';
import { acknowledgeWarning, give } from './bell-steps.ts';
import { ENGINE, issue, SIGNALS_AT_ON } from './form-steps.ts';
import type { Move, Procedure, Situation, Step } from './procedure.ts';
import { awaitRepeat, awaits, familyOf, list, phase, put, repeatPn, them } from './steps.ts';
import {
  advise,
  entering,
  getPermission,
  hearsAdvice,
  noteDown,
  question,
  type Advice,
} from './talk.ts';

const para = 'BWM Part B, shunting';
export const MOVES = question('moves', 'The moves', 'Draw ahead and set back into line 2');

export const SHUNT_ASKED: Advice = {
  topic: 'shunt',
  text: 'Consent asked to shunt into the section',
};
export const KEY_STUCK: Advice = {
  topic: 'stuck-key',
  text: 'The shunt key is stuck. Consent asked to shunt into the section',
};

/** A panel's shunting, and any with a stuck key, goes with private numbers. */
const byPn = (s: Situation): boolean => s.job.procedure === 'stuck-key' || familyOf(s) === 'panel';

function consent(s: Situation): Advice {
  const topic = `${s.job.procedure}-consent`;
  return { topic, text: 'Shunting agreed', with: byPn(s) ? ['pn'] : [] };
}

function over(s: Situation): Advice {
  const text = 'Shunting is over and the section is clear';
  return { topic: 'shunt-over', text, with: byPn(s) ? ['pn'] : [] };
}

const NOTED: Advice = { topic: 'shunt-noted', text: 'End of shunting noted' };

function setting(s: Situation, mark: string, text: string, moves: Move[]): Step {
  return awaits(s, 'you', mark, text, { para, moves });
}

function drawKey(s: Situation): Step[] {
  const family = familyOf(s);
  const draw: Move = { do: 'set', control: 'shunt-key', position: 'out' };
  const smKeyIn: Move = { do: 'set', control: 'sm-key', position: 'in' };
  const drawn =
    family === 'push-button'
      ? setting(s, 'shunt-key:out', 'Hold SHK and BCB, and draw the shunt key', [
          { do: 'hold', buttons: ['shk', 'bell'] },
          draw,
        ])
      : setting(s, 'shunt-key:out', "With the SM's key in, draw the shunt key", [smKeyIn, draw]);
  return list(
    family === 'panel' &&
      put(s, { control: 'shunt-release-key', position: 'in' }, 'Turn in the shunt release key'),
    { ...drawn, milestone: true },
  );
}

function replaceKey(s: Situation): Step[] {
  const release = { control: 'shunt-release-key', position: 'out' } as const;
  return phase(
    'shunt-key:out',
    put(s, { control: 'shunt-key', position: 'in' }, 'Put the shunt key back', {
      para,
      milestone: true,
    }),
    familyOf(s) === 'panel' &&
      put(s, release, 'Take out the shunt release key', { required: true }),
  );
}

/** Only a panel shows the move at both ends, and sounds for it. */
function move(s: Situation): Step[] {
  const panel = familyOf(s) === 'panel';
  const own = s.job.way === 'out';
  const [out, back] = own ? ['shunt-move:out', 'shunt-move:back'] : ['line:occupied', 'line:free'];
  if (!own && !panel) return [];
  return list(
    awaits(s, 'train', out, 'The shunt move enters the section', { para }),
    panel && phase(out, acknowledgeWarning(s, 'The section is occupied')),
    awaits(s, 'train', back, 'The shunt move comes back complete', { para, milestone: true }),
    panel && phase(back, acknowledgeWarning(s, 'The section is clear')),
  );
}

function atShuntingEnd(s: Situation): Step[] {
  const stuck = s.job.procedure === 'stuck-key';
  const call = give(s, 'call-attention');
  const inCharge = [
    'See that no train is approaching, and put a person in charge',
    'No train approaching. In charge of shunting',
  ] as const;
  const smKeyOut: Move = { do: 'set', control: 'sm-key', position: 'out' };
  return list(
    noteDown(s, 'in-charge', inCharge, question('by', 'In charge', 'Pointsman'), para),
    getPermission(s, 'shunting'),
    call,
    advise(s, stuck ? KEY_STUCK : SHUNT_ASKED, `Ask ${them(s)}'s consent to shunt`, { para }),
    hearsAdvice(s, consent(s), stuck ? 'draws its own key, and gives a PN' : 'consents', { para }),
    byPn(s) && repeatPn(s),
    !stuck && drawKey(s),
    !byPn(s) &&
      phase('shunt-key:out', setting(s, 'sm-key:out', "Take out the SM's key", [smKeyOut])),
    issue(
      s,
      'T/806',
      `Give the driver T/806${stuck ? '' : ' and the key'}`,
      [ENGINE, MOVES, SIGNALS_AT_ON],
      para,
    ),
    move(s),
    !stuck && replaceKey(s),
    phase(stuck ? 'shunt-move:back' : 'shunt-key:in', call),
    advise(s, over(s), `Tell ${them(s)} that shunting is over`, { para, milestone: true }),
    byPn(s)
      ? phase('said:shunt-over', awaitRepeat(s))
      : hearsAdvice(s, NOTED, 'acknowledges', { para }),
  );
}

function atOtherEnd(s: Situation): Step[] {
  const stuck = s.job.procedure === 'stuck-key';
  return list(
    stuck && drawKey(s),
    advise(s, consent(s), `If no train is to go towards ${them(s)}, consent to the shunting`, {
      para,
    }),
    move(s),
    hearsAdvice(s, over(s), 'reports that shunting is over', { para, milestone: true }),
    phase('told:shunt-over', byPn(s) ? repeatPn(s) : advise(s, NOTED, 'Acknowledge it', { para })),
    stuck && replaceKey(s),
  );
}

const isIdle = (ledger: Ledger): boolean =>
  isAtRest(ledger) && !ledger.farShunting && ledger.jobs.length === 0;

const SHUNTING = {
  offered: isIdle,
  endsOn: ({ kind }: Fact) => kind === 'suspended' || kind.startsWith('line-clear-'),
  droppable: ({ controls }: Ledger, { marks }: Job) =>
    controls['shunt-key'] === 'in' &&
    marks.includes('shunt-move:out') === marks.includes('shunt-move:back'),
  steps: (s: Situation) => (s.job.way === 'out' ? atShuntingEnd(s) : atOtherEnd(s)),
};

export const SHUNT: Procedure = {
  ...SHUNTING,
  name: 'Shunt into the section',
  title: (s) => (s.job.way === 'out' ? `Shunting towards ${them(s)}` : `${them(s)} is shunting`),
  opensOn: (fact) => adviceOn(fact, SHUNT_ASKED.topic),
};

export const STUCK_KEY: Procedure = {
  ...SHUNTING,
  name: 'Shunt with the key stuck',
  title: (s) => `Shunting with ${s.job.way === 'out' ? 'the' : `${them(s)}'s`} key stuck`,
  opensOn: (fact) => adviceOn(fact, KEY_STUCK.topic),
};

/** The move takes Line Clear like a train, and is closed as a push back. */
export const SHUNT_BEYOND: Procedure = {
  name: 'Shunt beyond the First Stop Signal',
  title: () => 'Shunting beyond the First Stop Signal',
  offered: isIdle,
  endsOn: ({ kind }) => kind === 'suspended',
  droppable: () => true,
  steps: (s) => {
    const { train: number = '', reason: shunt } = s.answers;
    const train = { number, description: 'light-engine', shunt } as const;
    return [
      awaits(s, 'you', 'begun:despatch', 'Name the move. It needs Line Clear, as a train does', {
        para,
        questions: [ENGINE, question('reason', 'Reason, for both registers', 'Long rake')],
        moves: entering({ type: 'begin', procedure: 'despatch', train }),
      }),
    ];
  },
};
