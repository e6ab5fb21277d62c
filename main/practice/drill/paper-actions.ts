/** Statements of failure and paper working. */
import { RELIEF_AGREED, RELIEF_OUT } from '../../procedures/checklists/paper/authorities.ts';
import { RESTORATION } from '../../procedures/checklists/paper/restore.ts';
import { SUSPENSION } from '../../procedures/checklists/paper/suspend.ts';
import { MEANS } from '../../procedures/telephone.ts';
import type { Action } from './actions.ts';
import { entering, inTurn, say } from './entering.ts';
import type { Words } from './words.ts';
import { other, type Name } from './world.ts';

/** The station named goes first. */
const both = (name: Name, act: (each: Name) => Action): Action =>
  inTurn(act(name), act(other(name)));

export const PAPER_ACTIONS: Record<string, (words: Words, name: Name) => Action> = {
  suspend: (words, name) => {
    const cause = words.text();
    return inTurn(
      both(name, (each) => entering(each, { type: 'suspend', cause })),
      both(name, (each) => say(each, { what: 'introduce', means: MEANS[0] })),
      both(name, (each) => say(each, { what: 'advice', ...SUSPENSION })),
    );
  },
  'cross-check': (_, name) => both(name, (each) => say(each, { what: 'last-trains' })),
  ticket: (_, name) => entering(name, { type: 'ticket' }),
  'recover-ticket': (_, name) => entering(name, { type: 'recover-ticket' }),
  relief: (words, name) =>
    inTurn(
      say(other(name), { what: 'advice', ...RELIEF_AGREED }),
      entering(name, {
        type: 'issue',
        form: 'T/A 602',
        train: words.trainNumber(),
        particulars: {},
      }),
    ),
  'relief-out': (_, name) => say(name, { what: 'advice', ...RELIEF_OUT }),
  certify: (words, name) => {
    const text = `Tested and certified fit by: ${words.text()}`;
    return both(name, (each) => entering(each, { type: 'confirm', what: 'certificate', text }));
  },
  restore: (_, name) =>
    inTurn(
      both(name, (each) => say(each, { what: 'advice', ...RESTORATION })),
      both(name, (each) => entering(each, { type: 'restore' })),
    ),
};
