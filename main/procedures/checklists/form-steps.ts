/** Steps that issue a written authority. */
import type { z } from 'zod';
import type { issueSchema, Particulars } from '../paper/forms.ts';
import type { Question, Situation, Step } from './procedure.ts';
import { awaits, pnQuestions, theTrain, tick } from './steps.ts';
import { entering, once, optional, question, seenByEye } from './talk.ts';

export const SIGNALS_AT_ON = question('signals', 'Signals to pass at ON', 'Last Stop Signal');
export const GATES = optional('gates', 'Level crossing gates, with their PNs');
export const ENGINE = question('train', 'Engine or vehicle number', '40123');

function particularsOf({ answers }: Situation, questions: readonly Question[]): Particulars {
  const typed = questions.filter(({ name }) => name !== 'train' && answers[name]);
  return Object.fromEntries(typed.map(({ name }) => [name, answers[name]]));
}

export function issue(
  s: Situation,
  form: z.infer<typeof issueSchema>['form'],
  text: string,
  asked: readonly Question[],
  para: string,
): Step {
  const conditional = s.section.direction === 'up' ? 'T/G 602' : 'T/H 602';
  const { train, pn } = s.answers;
  const givesPn = form === 'T/B 602' || form === 'T/F 602';
  return awaits(s, 'you', `form:${form === 'conditional-ticket' ? conditional : form}`, text, {
    para,
    questions: [...asked, ...(givesPn ? pnQuestions(s) : [])],
    moves: entering({ type: 'issue', form, train, pn, particulars: particularsOf(s, asked) }),
  });
}

/** `ticket` is that of the checklist's own train. */
export function ticketSteps(s: Situation, para: string): Step[] {
  const ticket = s.ledger.passage?.ticket;
  const questions = [SIGNALS_AT_ON, GATES];
  const form = s.section.direction === 'up' ? 'T/C 1425' : 'T/D 1425';
  const signed = `Ticket No. ${ticket?.serial} signed for by the loco pilot of ${theTrain(s)}`;
  return [
    once(
      !!ticket,
      awaits(s, 'you', 'ticket', `Issue the ticket, ${form}, for ${theTrain(s)}`, {
        para,
        questions,
        hint: 'Every train stops for its ticket. Have the points clamped and padlocked.',
        moves: entering({ type: 'ticket', particulars: particularsOf(s, questions) }),
      }),
    ),
    once(
      ticket?.state === 'signed',
      tick(
        'ticket-signed',
        'Print it, and have the loco pilot sign your copy',
        signed,
        'G.R. 14.09',
      ),
    ),
  ];
}

/** On a relief or total interruption authority. */
export function leaves(s: Situation, text: string, para: string): Step {
  return seenByEye(s, awaits(s, 'train', 'left-on-authority', text, { para }), 'seen-leave');
}

export function recoverTicket(s: Situation): Step | false {
  const ticket = s.ledger.passage?.ticket;
  if (!ticket) return false;
  const text = `Get ticket No. ${ticket.serial} back from the loco pilot, and cancel it`;
  const moves = entering({ type: 'recover-ticket' });
  const step = awaits(s, 'you', 'ticket-recovered', text, { moves, required: true });
  return once(ticket.state === 'recovered', step);
}
