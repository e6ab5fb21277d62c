/** Breadth first, so that the trace of a violation is a shortest one. */
import type { Kind } from './actions.ts';
import { other, SIDES } from './ground.ts';
import { INVARIANTS, type View } from './invariants.ts';
import { renumber } from './renumber.ts';
import { Integers, States } from './states.ts';
import { WayBack } from './way-back.ts';
import type { Event, Model, World } from './world.ts';

export interface Violation {
  says: string;
  trace: Event[];
}

export interface Outcome {
  states: number;
  steps: number;
  violation: Violation | null;
}

/** Longer than this, the two ends are answering each other without end. */
const LONGEST_EXCHANGE = 24;

function broken(model: Model, before: World, { side: actor, world }: Event): string | null {
  const { nodes, wires, ground } = world;
  const suspended =
    nodes[0].end.suspended || nodes[1].end.suspended || before.nodes[actor].end.suspended;
  for (const side of SIDES) {
    const far = nodes[other(side)];
    const view: View = {
      side,
      fitting: model.ends[side].fitting,
      here: nodes[side].shows,
      there: far.shows,
      was: before.nodes[side].shows,
      ground,
      suspended,
      suspendedHere: nodes[side].end.suspended,
      informed: wires[side].length === 0 && nodes[side].heard === far.says,
    };
    for (const [says, happens] of INVARIANTS) if (happens(view)) return says;
  }
  return null;
}

type Visit = (world: World, events: readonly Event[]) => void;

/** Visits each state that one event leads to, once the link has caught up as far as it must. */
function successors(model: Model, from: World, visit: Visit, path: Event[] = []): Violation | null {
  for (const event of model.events(from)) {
    path.push(event);
    const says =
      path.length > LONGEST_EXCHANGE ? 'the two ends never settle' : broken(model, from, event);
    if (says) return { says, trace: path };
    if (model.isBehind(event.world)) {
      const violation = successors(model, event.world, visit, path);
      if (violation) return violation;
    } else visit(renumber(model, event.world), path);
    path.pop();
  }
  return null;
}

/** Walks the path again from the start, since a state may be stored as its mirror image. */
function traceTo(model: Model, states: States, parents: Integers, last: number): Event[] {
  const path: number[] = [];
  for (let index = last; index > 0; index = parents.at[index]!) path.unshift(index);
  const trace: Event[] = [];
  let world = model.first;
  for (const index of path) {
    let found: { world: World; events: Event[] } | undefined;
    successors(model, world, (next, events) => {
      if (!found && states.indexOf(next) === index) found = { world: next, events: [...events] };
    });
    trace.push(...found!.events);
    world = found!.world;
  }
  return trace;
}

/** With `mostStates` it may give up, and then finding nothing proves nothing. */
export function search(model: Model, mostStates = Infinity): Outcome {
  const states = new States(model);
  const parents = new Integers();
  const wayBack = new WayBack();
  let steps = 0;
  let index = states.indexOf(model.first);
  parents.push(0);

  const visit: Visit = (next, events) => {
    const kind: Kind = events[0]!.kind;
    const to = states.indexOf(next);
    if (to === parents.length) parents.push(index);
    if (kind !== 'mishap') wayBack.addStep(to, kind === 'recovery');
    steps += 1;
  };
  for (; index < states.count; index += 1) {
    if (index >= mostStates) return { states: index, steps, violation: null };
    const world = states.at(index);
    wayBack.addState(world);
    if (!successors(model, world, visit)) continue;
    const { count } = states;
    const trace = traceTo(model, states, parents, index);
    const last = successors(model, trace.at(-1)?.world ?? model.first, () => {})!;
    return { states: count, steps, violation: { ...last, trace: [...trace, ...last.trace] } };
  }
  const stuck = wayBack.stuck();
  const violation = stuck && {
    says: stuck.says,
    trace: traceTo(model, states, parents, stuck.index),
  };
  return { states: states.count, steps, violation };
}
