/** Suspending block working, and making ready to work on paper. Both ends do the same. */
import { causesOfSuspension } from '../../alarms.ts';
import { adviceOn } from '../../facts.ts';
import { causesFor, LINE_DEAD, NO_ATTENTION, TOTAL_INTERRUPTION } from '../../failures.ts';
import type { Ledger } from '../../ledger.ts';
import { lastTrains, trainsInWords } from '../../paper/cross-check.ts';
import { MEANS, type Means, type PastTrain } from '../../telephone.ts';
import type { Procedure, Question, Situation, Step } from '../procedure.ts';
import { lssNormal } from '../signal-steps.ts';
import { awaits, endsEveryTrain, list, say, them } from '../steps.ts';
import {
  advise,
  choice,
  entering,
  hears,
  hearsAdvice,
  noteDown,
  once,
  optional,
  question,
  type Advice,
} from '../talk.ts';

export const ON_PAPER = 'G.R. 14.13';
const para = ON_PAPER;

/** What the console has seen comes first. If it has seen nothing, nothing is chosen for him. */
function causeQuestion({ ledger, section }: Situation): Question {
  const seen = [
    ...causesOfSuspension(ledger, section),
    ...(section.wayOfWorking !== 'beside' && !ledger.linked ? [LINE_DEAD] : []),
    ...(ledger.bell.awaited.out?.tryOtherMeans ? [NO_ATTENTION] : []),
  ];
  const causes = [...new Set([...seen, ...causesFor(section.make)])];
  return {
    ...choice('cause', 'Cause', causes),
    choices: seen.length > 0 ? causes : ['', ...causes],
  };
}

function declare(s: Situation): Step {
  const { cause = '', detail } = s.answers;
  const step = awaits(s, 'you', 'suspended', 'Suspend block working, and give the cause', {
    para: 'BWM 8.1',
    hint: 'If only the Last Stop Signal has failed, drop this: that needs a ticket and no more.',
    questions: [causeQuestion(s), optional('detail', 'Details')],
    moves: entering({ type: 'suspend', cause, detail: detail || undefined }),
  });
  return once(s.ledger.suspended, step);
}

const THEIR_NAME = question('sm', 'Full name of the SM there', 'Sample SM');
const BY_MEANS = choice('means', 'Means (the first that works)', MEANS);

function introductions(s: Situation): [ours: Step, theirs: Step] {
  const {
    causes: [cause = ''],
    means,
  } = s.ledger.paper;
  const text = `Call ${them(s)}: give your station, your full name and the cause`;
  const heard = {
    what: 'introduce',
    sm: s.answers.sm ?? '',
    cause,
    means: means ?? MEANS[0],
  } as const;
  return [
    say(s, { what: 'introduce', means: s.answers.means as Means }, text, {
      para,
      questions: [BY_MEANS],
      hint: 'Try them in order, and use the first that works.',
    }),
    hears(s, heard, "gives the station's name and the SM's", { para, questions: [THEIR_NAME] }),
  ];
}

const READ_OUT = [
  optional('third', 'Oldest: train and PN, as 17225 47'),
  optional('second', 'Next: train and PN'),
  optional('last', 'Last: train and PN'),
];

function trainsHeard({ answers }: Situation): PastTrain[] {
  return READ_OUT.flatMap(({ name }) => {
    const typed = answers[name]?.trim();
    if (!typed) return [];
    const [, number = typed, pn = null] = /^(.+?)[\s,]+(\d+)$/.exec(typed) ?? [];
    return { number, pn };
  });
}

function crossCheck(s: Situation): Step[] {
  const { paper } = s.ledger;
  const heard = { what: 'last-trains', trains: trainsHeard(s) } as const;
  const ours = trainsInWords(lastTrains(s.ledger));
  const theirs = hears(s, heard, 'reads out its last three trains and PNs', {
    para,
    questions: READ_OUT,
    warning:
      paper.crossCheck === 'disagrees'
        ? `That disagrees with this register: ${ours}. Hear it again, or choose "Settle a disagreement" under Procedures.`
        : undefined,
  });
  return [
    once(
      paper.readOut,
      say(s, { what: 'last-trains' }, `Read out your last three trains and PNs: ${ours}`, { para }),
    ),
    paper.crossCheck === 'agrees' ? once(true, theirs) : { ...theirs, holds: false },
  ];
}

export const SUSPENSION: Advice = {
  topic: 'suspension',
  text: 'Block working is suspended',
  with: ['number'],
};

function messages(s: Situation): Step[] {
  const { suspension, means } = s.ledger.paper;
  const message = {
    ...SUSPENSION,
    text: `Block working between ${s.station.name} and ${them(s)} is suspended. Line Clear by: ${means ?? MEANS[0]}`,
  };
  return [
    once(!!suspension.out, advise(s, message, 'Send the numbered suspension message', { para })),
    once(!!suspension.in, hearsAdvice(s, message, 'sends its numbered message', { para })),
  ];
}

export function tellStaff(s: Situation, what: 'suspension' | 'restoration'): Step {
  const staff = `the maintainer${s.section.controlled ? ', Control' : ''} and the Signal Inspector`;
  const words = [`Tell ${staff}, with a copy to the DRM`, `Told of the ${what}`] as const;
  const names = question('told', 'Who was told', 'ESM, SI and Control');
  return noteDown(s, `${what}-told`, words, names, 'BWM 8.1');
}

/** No telephone has worked since the suspension. */
export function isCutOff({ paper }: Ledger): boolean {
  return !!paper.interruption || (paper.causes.includes(TOTAL_INTERRUPTION) && !paper.theirSm);
}

export const isReady = ({ paper }: Ledger): boolean =>
  paper.readOut && paper.crossCheck === 'agrees' && !!paper.theirSm && !!paper.suspension.out;

export const SUSPEND: Procedure = {
  name: 'Suspend block working and work on paper',
  title: (s) => `Suspending block working with ${them(s)}`,
  opensOn: (fact, ledger) => {
    const speaks = adviceOn(fact, 'introduce');
    const resumes = fact.kind === 'confirmed' && fact.what === 'all-trains-in';
    if (resumes || (speaks && !isReady(ledger) && !ledger.paper.interruption)) return 'out';
    return fact.kind === 'suspended' && !isCutOff(ledger) ? 'out' : null;
  },
  offered: (ledger) => !ledger.suspended || (!isReady(ledger) && !ledger.paper.interruption),
  endsOn: (fact) =>
    fact.kind === 'instrument-restored' ||
    (fact.kind === 'suspended' && fact.cause === TOTAL_INTERRUPTION) ||
    (fact.kind === 'procedure-begun' && fact.procedure === 'interruption'),
  droppable: () => true,
  urgent: true,
  steps: (s) => {
    const { paper } = s.ledger;
    const [ours, theirs] = introductions(s);
    return list(
      declare(s),
      lssNormal(s),
      once(paper.means !== null, ours),
      once(paper.theirSm !== null, theirs),
      crossCheck(s),
      messages(s),
      tellStaff(s, 'suspension'),
    );
  },
};

/** The forms carry both names and the means, and either can change in a long failure. */
export const NEW_MEANS: Procedure = {
  name: 'Exchange names again, or change the means',
  title: (s) => `Names and means with ${them(s)}`,
  opensOn: (fact, ledger) => (isReady(ledger) && adviceOn(fact, 'introduce') ? 'out' : null),
  offered: isReady,
  endsOn: endsEveryTrain,
  droppable: () => true,
  steps: introductions,
};

export const RECONCILE: Procedure = {
  name: 'Settle a disagreement between the registers',
  title: () => 'Settling the cross-check',
  offered: ({ paper }) => paper.crossCheck === 'disagrees',
  endsOn: (fact) => fact.kind === 'cross-checked' && fact.agrees,
  droppable: () => true,
  urgent: true,
  steps: (s) => {
    const words = [
      "Check both registers against Control's chart, and account for every train",
      'Registers checked and every train accounted for, with',
    ] as const;
    const settled = { topic: 'reconciled', text: `Registers reconciled: ${s.answers.why ?? ''}` };
    return [
      noteDown(s, 'chart', words, question('with', 'Checked with', 'Section Controller'), para),
      advise(s, settled, `Agree with ${them(s)} why they differed`, {
        para,
        questions: [question('why', 'Why they differed', 'A PN was miscopied')],
      }),
    ];
  },
};
