/** The four codes of six beats and a pause, and what each asks of the two SMs. */
import { BELL_CODE } from '../../block/bell-code.ts';
import { adviceOn, signalled } from '../facts.ts';
import type { Ledger } from '../ledger.ts';
import { giveOrTell } from './bell-steps.ts';
import type { Procedure, Situation, Step } from './procedure.ts';
import { lssNormal } from './signal-steps.ts';
import { list, them, theTrain, tick } from './steps.ts';
import {
  advise,
  choice,
  hearsAdvice,
  noteDown,
  question,
  tellControl,
  THEIR_PN,
  type Advice,
} from './talk.ts';

const para = 'G.R. 14.05';
type Code = 'stop-and-examine' | 'no-tail-lamp' | 'train-divided' | 'running-away';

/** Begins the code's checklist on the section that the train has gone on into. */
function warnAhead(s: Situation, code: Code): Step {
  const { name } = BELL_CODE[code];
  const others = s.station.sections.filter(({ id }) => id !== s.section.id);
  const stopped = 'None: the train is held here';
  const names = [...others.map(({ neighbour }) => neighbour.name), stopped];
  const ahead = others.find(({ neighbour }) => neighbour.name === s.answers.ahead);
  const entry = ahead ? `"${name}" is to go to ${ahead.neighbour.name}` : 'Train held here';
  const step = tick('ahead', `Give "${name}" to the station ahead`, entry, para, {
    questions: [choice('ahead', 'Station ahead', names)],
    hint: "Its checklist opens in that station's column.",
  });
  const begin = { do: 'enter', entry: { type: 'begin', procedure: code } } as const;
  return {
    ...step,
    moves: [...(step.moves ?? []), ...(ahead ? [{ ...begin, section: ahead.id }] : [])],
  };
}

const VEHICLES_OUT: Advice = {
  topic: 'vehicles-out',
  text: 'All the vehicles are out of the section and secured',
  with: ['pn'],
};

/** This comes before any talk. */
function protect(s: Situation): Step[] {
  const held = 'Signals at ON, and trains and gatemen warned';
  return [
    lssNormal(s),
    tick('protected', 'Keep every train out, and warn the gatemen', held, para, {
      hint: 'A relief engine waits the goods running time and 30 minutes more.',
    }),
  ];
}

function runaway(s: Situation): Step[] {
  return list(
    tellControl(s, 'the loose vehicles', para),
    s.job.way === 'out'
      ? advise(s, VEHICLES_OUT, 'Once every vehicle is out and secured, say so with a PN', { para })
      : hearsAdvice(s, VEHICLES_OUT, 'reports every vehicle out and secured', { para }),
  );
}

const COMPLETE: Advice = {
  topic: 'train-complete',
  text: 'The train has arrived complete',
  with: ['pn'],
};

function willStop(s: Situation, task: string): Step {
  const entry = `Departure signals kept at ON, to ${task}`;
  return tick('will-examine', `Keep your departure signals at ON, to ${task}`, entry, para, {
    hint: `Your four beats will tell ${them(s)} that all is well.`,
  });
}

const DUTIES: Record<Code, (s: Situation) => Step[]> = {
  'stop-and-examine': (s) => list(s.job.way === 'in' && willStop(s, 'stop and examine the train')),
  'no-tail-lamp': (s) =>
    list(s.job.way === 'in' && willStop(s, 'stop the train and see whether it is complete')),
  'train-divided': (s) =>
    list(
      s.job.way === 'out' && {
        ...warnAhead(s, 'no-tail-lamp'),
        warning: 'Show no stop hand signal: the rear portion could run into the front.',
      },
      runaway(s),
    ),
  'running-away': runaway,
};

function procedureFor(code: Code, name: string): Procedure {
  const loose = code === 'train-divided' || code === 'running-away';
  return {
    name,
    title: () => BELL_CODE[code].name,
    opensOn: (fact) => signalled(fact, code),
    offered: () => true,
    endsOn: (fact) =>
      fact.kind === 'instrument-restored' || (loose && !!adviceOn(fact, VEHICLES_OUT.topic)),
    droppable: (ledger) => !loose || !ledger.runaway,
    steps: (s) => {
      const seen = {
        topic: 'particulars',
        text: `${BELL_CODE[code].name}: ${s.answers.seen ?? ''}`,
      };
      const more = {
        para,
        questions: [question('seen', 'Train, and what was seen', 'Seen in passing')],
      };
      return list(
        s.job.way === 'out' && giveOrTell(s, code),
        loose && protect(s),
        s.job.way === 'out'
          ? advise(s, seen, 'By telephone, say what was seen', more)
          : hearsAdvice(s, seen, 'says what was seen', more),
        DUTIES[code](s),
      );
    },
  };
}

export const STOP_AND_EXAMINE = procedureFor('stop-and-examine', '6-1: stop and examine train');
export const NO_TAIL_LAMP = procedureFor('no-tail-lamp', '6-2: train passed without tail lamp');
export const TRAIN_DIVIDED = procedureFor('train-divided', '6-3: train divided');
export const RUNNING_AWAY = procedureFor('running-away', '6-4: vehicles running away');

/** Once the train is in, after six pause one or two from the station in rear. */
export function examine(s: Situation): Step[] {
  if (!s.ledger.passage?.toExamine) return [];
  const words = [`Examine ${theTrain(s)}`, 'Train stopped and examined'] as const;
  return [
    {
      ...noteDown(s, 'examined', words, question('found', 'Found', 'All well'), para),
      required: true,
    },
    advise(s, COMPLETE, `If it is complete, tell ${them(s)} with a private number`, { para }),
  ];
}

const hasComeIn = ({ passage }: Ledger): boolean =>
  passage?.way === 'in' && passage.enteredAt !== null;

export const SEEN_UNSAFE: Procedure = {
  name: 'Something unsafe seen on the train',
  title: (s) => `Something unsafe on ${theTrain(s)}`,
  offered: hasComeIn,
  droppable: () => true,
  steps: (s) => [warnAhead(s, 'stop-and-examine')],
};

export const SEEN_WITHOUT_TAIL_LAMP: Procedure = {
  name: 'Train came in without tail lamp or board',
  title: (s) => `No tail lamp or board on ${theTrain(s)}`,
  offered: hasComeIn,
  endsOn: ({ kind }) => kind === 'instrument-restored',
  droppable: (_, job) => job.done.length === 0,
  steps: (s) => [
    warnAhead(s, 'no-tail-lamp'),
    tick(
      'tail-lamp',
      'Record the report that the train is complete',
      `${theTrain(s)} reported complete, PN ${s.answers.pn ?? ''}`,
      'G.R. 14.10',
      {
        questions: [THEIR_PN],
        warning: `Withhold Train out of block section from ${them(s)} until then.`,
      },
    ),
  ],
};
