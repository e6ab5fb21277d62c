/** The latest actions in each section, so that a slip can be struck out and its effect undone. */
import type { SlipView } from '../../preload/contract/beside.ts';
import { MINOR_KINDS } from '../procedures/describe.ts';
import type { Fact } from '../procedures/facts.ts';
import { strike } from '../register/corrections.ts';
import type { RegisterEntry } from '../register/entry.ts';
import { printedTime } from '../register/time.ts';
import { Refused, throwIfRefused } from '../station/refused.ts';
import type { SectionState } from '../station/section-state.ts';
import type { Station, Stepped } from '../station/station.ts';
import { isBeside } from '../station/stepping.ts';
import { amend } from './put-right.ts';

interface Action {
  before: SectionState;
  entries: [RegisterEntry, ...RegisterEntry[]];
  /** The console wrote it when time had passed. It goes only with the action that led to it. */
  byItself: boolean;
}

const MOST_ACTIONS = 20;
/** Entries that others may write with a step's own, such as a private number cancelled. */
const MOST_ALONGSIDE = 20;

/** A numbered paper has left the book: it is recovered or cancelled, never unwritten. */
const FOR_GOOD: ReadonlySet<Fact['kind']> = new Set(['ticket', 'form']);

export class Slips {
  readonly #station: Station;
  readonly #actions = new Map<string, Action[]>();
  readonly #states = new Map<string, SectionState>();

  constructor(station: Station) {
    this.#station = station;
    for (const { id } of station.settings.sections) this.#states.set(id, station.state(id));
    station.stepped.add((stepped) => this.#follow(stepped));
  }

  list(id: string): SlipView[] {
    const bySm = this.#of(id).filter(({ byItself }) => !byItself);
    return bySm.reverse().map(({ entries }) => {
      const main = entries.filter(({ kind }) => !MINOR_KINDS.includes(kind as Fact['kind']));
      return {
        seq: entries[0].seq,
        time: printedTime(entries[0].atMs, this.#station.settings.zone),
        lines: (main.length > 0 ? main : entries).map(({ text }) => text),
      };
    });
  }

  /** Takes back the action that began with entry `seq`, and every later one. */
  takeBack(id: string, seq: number, reason: string): void {
    const station = this.#station;
    const actions = this.#of(id);
    const from = actions.findIndex(({ entries }) => entries[0].seq === seq);
    const state = actions[from]?.before;
    if (!state) {
      const says = 'That can no longer be taken back: correct it on the register page.';
      throw new Refused('no-such-slip', says);
    }
    const seqs = actions.slice(from).flatMap(({ entries }) => entries.map((entry) => entry.seq));
    const strikeOut = ({ input, wallMs }: Stepped): void => {
      if (input.type === 'put-back') strike(station.register, seqs, reason, station.stamp(wallMs));
    };
    station.alongside.add(strikeOut);
    try {
      throwIfRefused(station.submit(id, { type: 'put-back', state }));
    } finally {
      station.alongside.delete(strikeOut);
    }
    this.#actions.set(id, actions.slice(0, from));
  }

  #of(id: string): Action[] {
    return this.#actions.get(id) ?? [];
  }

  #follow(stepped: Stepped): void {
    const { section, state, input, noted } = stepped;
    const before = this.#states.get(section.id) ?? state;
    this.#states.set(section.id, state);
    if (!isBeside(stepped)) return;
    if (input.type === 'amend') {
      for (const action of this.#of(section.id)) {
        action.before = { ...action.before, ledger: amend(action.before.ledger, input) };
      }
    }
    if (noted.length === 0) return;
    const [first, ...rest] = this.#entriesOf(stepped);
    if (!first || noted.some(({ fact }) => FOR_GOOD.has(fact.kind))) {
      this.#actions.delete(section.id);
      return;
    }
    // A code beaten on the face is written by the tick that ends it.
    const byItself = input.type === 'tick' && !noted.some(({ fact }) => fact.kind === 'signal');
    const action: Action = { before, entries: [first, ...rest], byItself };
    this.#actions.set(section.id, [...this.#of(section.id), action].slice(-MOST_ACTIONS));
  }

  /** None while the disk is failing, since they have no numbers yet. */
  #entriesOf({ section, noted, wallMs }: Stepped): RegisterEntry[] {
    const { register, writeFailure } = this.#station;
    if (writeFailure !== null) return [];
    const kinds: string[] = noted.map(({ fact }) => fact.kind);
    return register
      .latest(noted.length + MOST_ALONGSIDE)
      .filter((entry) => entry.section === section.id && entry.atMs === wallMs)
      .filter(({ kind }) => kinds.includes(kind))
      .slice(-noted.length);
  }
}
