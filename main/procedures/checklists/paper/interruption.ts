/** Total interruption of communication on a single line (S.R. 6.02.4). */
import { adviceOn } from '../../facts.ts';
import { whyNot } from '../../paper/refusals.ts';
import { MEANS } from '../../telephone.ts';
import { ENGINE, GATES, issue, leaves, SIGNALS_AT_ON } from '../form-steps.ts';
import type { Procedure, Situation, Step } from '../procedure.ts';
import { lssNormal } from '../signal-steps.ts';
import { awaits, list, phase, them, tick } from '../steps.ts';
import {
  advise,
  choice,
  entering,
  hears,
  hearsAdvice,
  noteDown,
  optional,
  question,
  THEIR_PN,
  type Advice,
} from '../talk.ts';
import { isCutOff } from './suspend.ts';

const para = 'S.R. 6.02.4';

/** In order of preference. */
const VEHICLES = [
  'Light engine',
  'Train engine',
  'Motor trolley or tower wagon, with a guard or SM',
  'Trolley, with a guard or SM',
  'Railcar or EMU, emptied',
];
const TRAIN = question('train', 'Train number', '17225');

function sendOnTicket(s: Situation, subject: string): Step[] {
  const ticket = issue(
    s,
    'conditional-ticket',
    `Issue the conditional ticket to ${subject}`,
    s.job.way === 'in'
      ? [ENGINE, SIGNALS_AT_ON]
      : [TRAIN, optional('waiting', 'Train to follow it'), SIGNALS_AT_ON],
    para,
  );
  return [
    ticket,
    ...phase(ticket.name, leaves(s, 'It leaves, and will stop at the First Stop Signal', para)),
  ];
}

function enquireForSeveral(s: Situation): Step | false {
  const { engine = '', waiting = '' } = s.ledger.paper.interruption?.enquiry ?? {};
  const several = /\w\s*([,;&]|\band\b)\s*\w|\d{4}\s+\d{4}/.test(waiting);
  const moves = entering({
    type: 'issue',
    form: 'T/E 602',
    train: engine,
    particulars: { waiting },
  });
  const text = 'Several trains wait: give the crew T/E 602 as well';
  return several && awaits(s, 'you', 'form:T/E 602', text, { para, moves });
}

function openCommunication(s: Situation): Step[] {
  const asked = [
    ENGINE,
    question('line', 'Starting from line', '1'),
    question('waiting', 'Trains waiting here, with commas between', '17225'),
    SIGNALS_AT_ON,
    GATES,
  ];
  const reply = {
    what: 'papers',
    form: 'T/F 602',
    pn: s.answers.pn ?? '',
    text: 'Conditional Line Clear for the waiting trains',
  } as const;
  return list(
    MEANS.map((means, index) =>
      tick(
        `means-${index + 1}-dead`,
        `Try, and fail: ${means}`,
        `${means} tried: no communication`,
        para,
      ),
    ),
    lssNormal(s),
    noteDown(
      s,
      'vehicle',
      ['Choose what to send', 'To open communication'],
      choice('vehicle', 'The first that you have', VEHICLES),
      para,
    ),
    tick(
      'crew-briefed',
      'Tell the crew what has happened',
      'Crew told of the total interruption',
      para,
      {
        hint: '15 km/h by day with a clear view, 10 km/h otherwise; in fog, walking pace behind two men.',
      },
    ),
    { ...issue(s, 'T/B 602', 'Issue T/B 602 to open communication', asked, para), milestone: true },
    enquireForSeveral(s),
    leaves(s, 'It leaves past the Last Stop Signal at ON', para),
    hears(s, reply, 'sends it back with T/F 602', {
      para,
      questions: [THEIR_PN],
      hint: 'If two vehicles meet, the crews choose one station, by the importance of the trains, distance, gradients and catch sidings.',
      warning: 'Send nothing after it, and obstruct nothing beyond the outermost facing points.',
      milestone: true,
    }),
    phase('told:papers', sendOnTicket(s, 'the waiting train')),
  );
}

export const INTERRUPTION: Procedure = {
  name: 'Total interruption: open communication',
  title: (s) => `Total interruption with ${them(s)}`,
  opensOn: (fact, ledger) => {
    if (fact.kind === 'suspended') return isCutOff(ledger) && !ledger.stoppedAtFss ? 'out' : null;
    return adviceOn(fact, 'papers') && ledger.paper.interruption?.way === 'in' ? 'in' : null;
  },
  offered: (ledger, section) => !whyNot('open-communication', ledger, section),
  endsOn: (fact) =>
    fact.kind === 'instrument-restored' ||
    (fact.kind === 'confirmed' && fact.what === 'all-trains-in'),
  droppable: ({ paper }) => !paper.interruption,
  replaces: ['suspend', 'despatch', 'receive'],
  steps: (s) =>
    s.job.way === 'out'
      ? openCommunication(s)
      : list(
          issue(s, 'T/F 602', 'Keep the T/B 602, and grant Line Clear on T/F 602', [TRAIN], para),
          sendOnTicket(s, 'the returning engine'),
        ),
};

export const FOLLOWING_TRAIN: Procedure = {
  name: 'Total interruption: send a following train',
  title: (s) => `Following train to ${them(s)}`,
  offered: ({ paper }) => !!paper.interruption?.sent.length,
  endsOn: (fact) => fact.kind === 'confirmed' && fact.what === 'all-trains-in',
  droppable: ({ paper }) => !paper.authority,
  steps: (s) => {
    const running = typeof s.ledger.paper.interruption?.intervalEndsMs === 'number';
    const [ticket, ...rest] = sendOnTicket(s, 'the following train');
    return list(
      {
        name: 'interval',
        turn: 'timer',
        text: 'Wait until 30 minutes after the last train left',
        hint: 'It runs at 25 km/h by day with a clear view, and 10 km/h otherwise.',
        para,
        holds: !running,
      },
      !!ticket && { ...ticket, milestone: true },
      rest,
    );
  },
};

export const COMMUNICATION_BACK: Advice = {
  topic: 'communication-back',
  text: 'Communication is restored (T/I 602)',
  with: ['number', 'pn'],
};

export const END_INTERRUPTION: Procedure = {
  name: 'Total interruption: communication is back',
  title: (s) => `Ending the total interruption with ${them(s)}`,
  opensOn: (fact, { paper }) =>
    paper.interruption && adviceOn(fact, COMMUNICATION_BACK.topic) ? 'out' : null,
  offered: ({ paper }) => !!paper.interruption,
  droppable: () => true,
  steps: (s) => [
    advise(s, COMMUNICATION_BACK, 'Send the restoration message, T/I 602', {
      para,
      hint: 'The Traffic Inspector must report the interruption to the DRM within 7 days.',
    }),
    hearsAdvice(s, COMMUNICATION_BACK, 'sends its T/I 602', { para }),
    noteDown(
      s,
      'all-trains-in',
      ['Confirm that every train sent from either end is in complete', 'All trains are in'],
      question('last', 'Last train, and where it arrived', '17225, at the other station'),
      para,
    ),
  ],
};
