/** Each distinct state of one end is kept once, with every step that has been taken from it. */
import { NORMAL_CONTROLS, type Fitting } from '../../main/block/controls.ts';
import {
  lineStatusOf,
  newEnd,
  type BlockInput,
  type End,
  type LineStatus,
} from '../../main/block/end.ts';
import { indicationsOf, type Indications } from '../../main/block/indications.ts';
import { stepEnd } from '../../main/block/step.ts';
import { actionsOf, type Action } from './actions.ts';

export interface Status {
  id: number;
  status: LineStatus;
}

export interface Node {
  id: number;
  end: End;
  shows: Indications;
  says: Status;
  heard: Status | null;
  /** How many controls, keys and buttons are away from where they rest. */
  offNormal: number;
  /** It has reported an arrival with no buzzer, which calls for suspension. */
  missedArrival: boolean;
  after: (Node | undefined)[];
  afterHearing: Map<Status, Node> | null;
  renumbered: Map<number, Node> | null;
}

const NO_COUNTS = newEnd().counters;

/** No step of the interlocking depends on these, as test/block/step.test.ts shows. */
export function withoutSounds(end: End): End {
  return { ...end, buzzer: 'off', entryHeard: false, counters: NO_COUNTS, farHandle: 'closed' };
}

const CODES = new Map<unknown, number>();

function codeOf(value: unknown): number {
  if (typeof value === 'boolean') return +value;
  if (typeof value === 'number') return value + 64;
  if (!CODES.has(value)) CODES.set(value, CODES.size + 2);
  return CODES.get(value)!;
}

/** One character for each plain field, so that a field added later is never left out. */
function keyOf(fields: object): string {
  const codes: number[] = [];
  for (const value of Object.values(fields))
    if (typeof value !== 'object') codes.push(codeOf(value));
  return String.fromCharCode(...codes);
}

const AT_WORK = { ...NORMAL_CONTROLS, 'sm-key': 'in' } as const;

/** A key counts as one with the points or the release key that goes with it. */
function offNormalOf({ controls: lie, down }: End): number {
  return (
    +(down.length > 0) +
    +(lie['sm-key'] === 'out') +
    +(lie.lss === 'reversed') +
    +(lie.home === 'reversed') +
    +(lie.s1 === 'reversed') +
    +(lie.s2 === 'reversed') +
    +(lie['shunt-key'] === 'out' || lie['shunt-release-key'] === 'in') +
    +(lie['siding-key'] !== 'in' || lie['siding-points'] === 'set')
  );
}

/** The console calls for suspension, or is bound to once the train is in. */
export function hasFailed({ end, missedArrival }: Node): boolean {
  return end.suspended || end.held !== 'no' || end.approach === 'unproved' || missedArrival;
}

export class Statuses {
  readonly all: Status[] = [];
  readonly #known = new Map<string, Status>();

  of(status: LineStatus): Status {
    const key = keyOf(status);
    let known = this.#known.get(key);
    if (!known) {
      this.#known.set(key, (known = { id: this.all.length, status }));
      this.all.push(known);
    }
    return known;
  }
}

export class Ends {
  readonly fitting: Fitting;
  readonly actions: readonly Action[];
  readonly all: Node[] = [];
  readonly first: Node;
  readonly #statuses: Statuses;
  readonly #mostOffNormal: number;
  readonly #known = new Map<string, Node>();

  constructor(fitting: Fitting, statuses: Statuses, mostOffNormal: number) {
    this.#mostOffNormal = mostOffNormal;
    this.fitting = fitting;
    this.actions = actionsOf(fitting);
    this.#statuses = statuses;
    this.first = this.of({ ...newEnd(), controls: AT_WORK }, null, false);
  }

  of(stepped: End, heard: Status | null, missedArrival: boolean): Node {
    const end = withoutSounds(stepped);
    const key = `${keyOf(end)}${keyOf(end.controls)}${end.down.join()}${+missedArrival}${heard?.id}`;
    let node = this.#known.get(key);
    if (node) return node;
    node = {
      id: this.all.length,
      end,
      shows: indicationsOf(end, this.fitting),
      says: this.#statuses.of(lineStatusOf(end)),
      heard,
      offNormal: offNormalOf(end),
      missedArrival,
      after: [],
      afterHearing: null,
      renumbered: null,
    };
    this.#known.set(key, node);
    this.all.push(node);
    return node;
  }

  act(node: Node, { index, inputs }: Action): Node {
    return (node.after[index] ??= this.#step(node, inputs(node.end), node.heard));
  }

  hear(node: Node, heard: Status): Node {
    let next = node.afterHearing?.get(heard);
    if (!next) {
      next = this.#step(node, [{ type: 'line', status: heard.status }], heard);
      (node.afterHearing ??= new Map()).set(heard, next);
    }
    return next;
  }

  #step(node: Node, inputs: readonly BlockInput[], heard: Status | null): Node {
    if (inputs.length === 0) return node;
    let { end, missedArrival } = node;
    for (const input of inputs) {
      const step = stepEnd(end, input, this.fitting);
      end = step.end;
      missedArrival ||= step.facts.some(({ kind }) => kind === 'arrival-missed');
    }
    if (offNormalOf(end) > this.#mostOffNormal) return node;
    return this.of(end, end.far && heard, missedArrival && !end.suspended);
  }
}
