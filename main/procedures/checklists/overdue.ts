/** Trains unusually delayed (BWM 5.6). */
import type { Fact } from '../facts.ts';
import type { Procedure, Situation, Step } from './procedure.ts';
import { list, them, theTrain, tick } from './steps.ts';
import { advise, choice, noteDown, question, tellControl } from './talk.ts';

const para = 'BWM 5.6';
const isOut = ({ kind }: Fact): boolean =>
  kind === 'train-arrived' || kind === 'train-returned' || kind === 'section-closed';

function crewReport(s: Situation): Step {
  const { by = '', cause = '', delay = '' } = s.answers;
  const entry = `Crew of ${theTrain(s)} reported by ${by}: ${cause}. Probable delay: ${delay}`;
  return tick('crew-report', 'Record what the crew reports', entry, 'BWM 5.6(b)', {
    questions: [
      choice('by', 'Reported by', ['VHF set', 'field telephone, through Control', 'messenger']),
      question('cause', 'Cause, and where the train is', 'Brake binding at km 12'),
      question('delay', 'Probable delay', '20 minutes'),
    ],
  });
}

export const OVERDUE: Procedure = {
  name: 'Train overdue',
  title: (s) => `${theTrain(s)} is overdue`,
  opensOn: (fact) => (fact.kind === 'train-overdue' ? 'out' : null),
  // The SM may act sooner if he has reason to.
  offered: ({ passage }) => passage?.stage === 'in-section',
  endsOn: isOut,
  droppable: () => true,
  steps: (s) =>
    list(
      advise(
        s,
        { topic: 'overdue', text: `${theTrain(s)} has not arrived: cause asked` },
        `Contact ${them(s)} at once, and ask the cause`,
        { para },
      ),
      tellControl(s, `the delay to ${theTrain(s)}`, para),
      noteDown(
        s,
        'person-sent',
        ['Arrange for a competent railway servant to go and find it', 'Sent into the section'],
        question('by', 'Who goes, and from which station', 'Pointsman, from this station'),
        para,
      ),
      crewReport(s),
    ),
};

export const CREW_REPORT: Procedure = {
  name: "Record the crew's report",
  title: (s) => `Report from the crew of ${theTrain(s)}`,
  offered: ({ passage }) => passage?.stage === 'in-section',
  endsOn: isOut,
  droppable: () => true,
  steps: (s) => [crewReport(s)],
};
