/**
 * Requests, suspensions and axles are counted without end, but only compared. Counting each from
 * the least that is still remembered makes the states finite, and changes no comparison.
 */
import type { End, LineStatus } from '../../main/block/end.ts';
import type { Node, Status } from './ends.ts';
import { other, SIDES, type Side } from './ground.ts';
import type { Model, World } from './world.ts';

type Numbered = Pick<
  LineStatus,
  'position' | 'asking' | 'asked' | 'answered' | 'suspensions' | 'netAxles'
>;

interface Renumbering {
  /** For each side, a bit for every number of its requests that is remembered anywhere. */
  requests: [number, number];
  suspensions: number;
  /** Taken from the first side's count, and added to the other's. */
  axles: number;
}

function rankOf(bits: number, number: number): number {
  let rank = 0;
  for (let below = 0; below < number; below += 1) rank += (bits >> below) & 1;
  return rank;
}

function renumbered<T extends Numbered>(of: T, side: Side, by: Renumbering): T {
  return {
    ...of,
    asked: rankOf(by.requests[side], of.asked),
    answered: rankOf(by.requests[other(side)], of.answered),
    suspensions: of.suspensions - by.suspensions,
    netAxles: of.netAxles + (side === 0 ? -by.axles : by.axles),
  };
}

function renumberingOf({ nodes, wires }: World): Renumbering {
  const requests: [number, number] = [0, 0];
  const live = [false, false];
  let suspensions = Infinity;
  const remember = (of: Numbered, side: Side): void => {
    live[side] ||= of.asking || of.position === 'tgt';
    requests[side] |= 1 << of.asked;
    requests[other(side)] |= 1 << of.answered;
    suspensions = Math.min(suspensions, of.suspensions);
  };
  for (const side of SIDES) {
    const { end } = nodes[side];
    remember(end, side);
    if (end.far) remember(end.far, other(side));
    for (const { status } of wires[side]) remember(status, other(side));
  }
  // Requests that nobody can act on any more are all alike: the next will be later than each.
  for (const side of SIDES) if (!live[side] && requests[side] !== 1) requests[side] = 0;
  return { requests, suspensions, axles: axleShiftOf(nodes[0].end, nodes[1].end) };
}

/** Only the sum is read, except that restoring zeroes one count at a time. */
function axleShiftOf(x: End, y: End): number {
  const kept = x.suspended || y.suspended ? 1 : 0;
  if (x.netAxles > kept && y.netAxles < -kept) return 1;
  return x.netAxles < -kept && y.netAxles > kept ? -1 : 0;
}

const isDense = (bits: number): boolean => bits > 0 && (bits & (bits + 1)) === 0;

export function renumber(model: Model, world: World): World {
  const by = renumberingOf(world);
  if (by.requests.every(isDense) && by.suspensions === 0 && by.axles === 0) return world;
  const nodeOf = (side: Side): Node => {
    const node = world.nodes[side];
    const axles = side === 0 ? by.axles : -by.axles;
    const key =
      ((by.requests[side] * 1024 + by.requests[other(side)]) * 8 + by.suspensions) * 4 + axles + 1;
    let known = node.renumbered?.get(key);
    if (!known) {
      const { end } = node;
      const far = end.far && renumbered(end.far, other(side), by);
      known = model.ends[side].of(
        { ...renumbered(end, side, by), far },
        far && model.statuses.of(far),
        node.missedArrival,
      );
      (node.renumbered ??= new Map()).set(key, known);
    }
    return known;
  };
  const wireOf = (side: Side): Status[] =>
    world.wires[side].map(({ status }) => model.statuses.of(renumbered(status, other(side), by)));
  return { nodes: [nodeOf(0), nodeOf(1)], wires: [wireOf(0), wireOf(1)], ground: world.ground };
}
