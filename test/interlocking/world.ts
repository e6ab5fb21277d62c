/** Two ends, the link between them and the trains on the ground; and all that can happen next. */
import type { Fitting } from '../../main/block/controls.ts';
import { sequenceFault } from '../../main/link/sequence.ts';
import { LINE_DOWN, type Action, type Kind } from './actions.ts';
import { Ends, hasFailed, Statuses, type Node, type Status } from './ends.ts';
import {
  afterTrack,
  CLEAR,
  hasRogue,
  other,
  SIDES,
  withSide,
  type Ground,
  type Side,
} from './ground.ts';

export interface World {
  nodes: readonly [Node, Node];
  /** The statuses on their way to each side, oldest first. */
  wires: readonly [readonly Status[], readonly Status[]];
  ground: Ground;
}

export interface Scope {
  fittings: readonly [Fitting, Fitting];
  /** Nothing more is begun while this many things are out of the ordinary: see `loadOf`. */
  atOnce: number;
  /** The most statuses that stay on their way while something else happens. */
  inFlight: number;
}

/** One thing that happens at one side. */
export interface Event {
  side: Side;
  says: string;
  kind: Kind;
  world: World;
}

function miscountOf({ nodes: [x, y], ground }: World): number {
  return x.shows.panel ? Math.abs(x.end.netAxles + y.end.netAxles - ground.movers.length) : 0;
}

/** Each control off normal at either end, a dead link, a failure, and a train that ran past a signal. */
function loadOf(world: World): number {
  const {
    nodes: [x, y],
    ground,
  } = world;
  const failed = hasFailed(x) || hasFailed(y) || miscountOf(world) > 0;
  return x.offNormal + y.offNormal + +(!x.heard || !y.heard) + +failed + +hasRogue(ground);
}

export class Model {
  readonly scope: Scope;
  readonly statuses = new Statuses();
  readonly ends: readonly [Ends, Ends];
  readonly first: World;
  readonly #gate: typeof sequenceFault;

  constructor(scope: Scope, gate = sequenceFault) {
    const [x, y] = scope.fittings;
    const ends = new Ends(x, this.statuses, scope.atOnce);
    const alike = JSON.stringify(x) === JSON.stringify(y);
    this.scope = scope;
    this.ends = [ends, alike ? ends : new Ends(y, this.statuses, scope.atOnce)];
    this.first = { nodes: [ends.first, this.ends[1].first], wires: [[], []], ground: CLEAR };
    this.#gate = gate;
  }

  /** Too much is on its way: the link must catch up before anything else happens. */
  isBehind({ wires }: World): boolean {
    return wires[0].length + wires[1].length > this.scope.inFlight;
  }

  events(world: World): Event[] {
    const events: Event[] = [];
    const behind = this.isBehind(world);
    const full = this.#isFull(world);
    for (const side of SIDES) {
      this.#ofLink(world, side, behind, events);
      if (behind) continue;
      for (const action of this.ends[side].actions)
        this.#ofAction(world, side, action, full, events);
    }
    return events;
  }

  #isFull(world: World): boolean {
    return loadOf(world) >= this.scope.atOnce;
  }

  /** An end sends its status whenever it changes. A new session carries nothing over. */
  #changed(world: World, side: Side, node: Node, wire = world.wires[side]): World {
    const far = other(side);
    const before = world.nodes[side];
    const sends = node.says !== before.says && world.nodes[far].heard !== null;
    const outgoing = sends ? [...world.wires[far], node.says] : world.wires[far];
    const incoming = node.heard ? wire : [];
    let { ground } = world;
    // Line Clear is spent for as long as the Train Coming From that it was given on stands.
    if (ground.spent[far] && (node.shows.block !== 'tcf' || before.shows.block !== 'tcf')) {
      ground = { ...ground, spent: withSide(ground.spent, far, false) };
    }
    return {
      nodes: withSide(world.nodes, side, node),
      wires: side === 0 ? [incoming, outgoing] : [outgoing, incoming],
      ground,
    };
  }

  #ofLink(world: World, side: Side, behind: boolean, events: Event[]): void {
    const ends = this.ends[side];
    const node = world.nodes[side];
    const wire = world.wires[side];
    const add = (says: string, next: Node, left: readonly Status[]): void => {
      events.push({ side, says, kind: 'ordinary', world: this.#changed(world, side, next, left) });
    };
    if (wire.length === 0 && !behind) {
      const next = ends.hear(node, world.nodes[other(side)].says);
      if (next !== node) add(node.heard ? 'hears the same status again' : 'connects', next, wire);
    }
    // The last frame taken is number 0, so those on their way are 1, 2 and so on.
    for (const [index, status] of wire.entries()) {
      const seq = index + 1;
      const fault = this.#gate(0, seq);
      // A frame that the gate would drop as old can never matter again, so it is not kept.
      const left = wire.filter((_, at) => at > index || (at < index && !this.#gate(seq, at + 1)));
      if (!fault) add(`hears status ${seq} of ${wire.length}`, ends.hear(node, status), left);
      else if (fault === 'deletion' && !behind && !this.#isFull(world)) {
        add('finds a gap, and drops the link', ends.act(node, ends.actions[LINE_DOWN]!), []);
      }
      if (seq < wire.length && !behind) {
        add(`is never sent status ${seq} of ${wire.length}`, node, wire.toSpliced(index, 1));
      }
    }
  }

  #ofAction(world: World, side: Side, action: Action, full: boolean, events: Event[]): void {
    const { ground, nodes } = world;
    const { says, track } = action;
    const before = nodes[side];
    if (action.needsClearSection && ground.movers.length > 0) return;
    const begins = action.begins || (action.cutsLink && nodes[0].heard && nodes[1].heard);
    if (begins && full) return;
    // A count goes wrong once, and is put right before another train enters.
    if ((action.miscounts || track === 'enters') && miscountOf(world) > 0) return;
    if (track) return this.#ofTrack(world, side, action, events);

    const node = this.ends[side].act(before, action);
    if (node === before) return;
    const next = this.#changed(world, side, node);
    if (full && loadOf(next) > loadOf(world)) return;
    const keyIsOut = node.shows.controls['siding-key'] !== 'in';
    if (keyIsOut !== (before.shows.controls['siding-key'] !== 'in')) {
      const emergency = withSide(ground.emergency, side, keyIsOut && action.kind === 'recovery');
      next.ground = { ...next.ground, emergency };
    }
    events.push({ side, says, kind: action.kind, world: next });
  }

  #ofTrack(world: World, side: Side, action: Action, events: Event[]): void {
    const before = world.nodes[side];
    const { says, track = 'enters', miscounts } = action;
    const ground = afterTrack(world.ground, side, track, before.shows);
    if (!ground) return;
    const intrudes = hasRogue(ground) && !hasRogue(world.ground);
    const shunts = ground.movers.some(({ kind, at }) => kind === 'shunt' && at?.side === side);
    const piloted = track === 'passes-home' && before.shows.home === 'red' && !shunts;
    if (intrudes && this.#isFull(world)) return;
    const node = this.ends[side].act(before, action);
    const kind = intrudes || miscounts ? 'mishap' : piloted ? 'recovery' : 'ordinary';
    events.push({ side, says, kind, world: this.#changed({ ...world, ground }, side, node) });
  }
}
