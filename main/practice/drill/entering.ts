/** Actions that are entries in a register. */
import type { Entry } from '../../procedures/entries.ts';
import type { Speech } from '../../procedures/telephone.ts';
import type { Action } from './actions.ts';
import type { Name } from './world.ts';

export function entering(name: Name, entry: Entry): Action {
  return (world) => void world.submit(name, { type: 'entry', entry });
}

export function say(name: Name, speech: Speech): Action {
  return entering(name, { type: 'say', speech });
}

/** One statement made of several actions. It stops at the first that is refused. */
export function inTurn(...actions: Action[]): Action {
  return (world) => {
    for (const act of actions) if (world.refusal === null) act(world);
  };
}
