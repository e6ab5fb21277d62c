/** An SM who does his checklist on a USB panel. Only the telephone is worked from the screen. */
import assert from 'node:assert/strict';
import type { App } from '../../main/console/app.ts';
import { checklistOf } from '../../main/procedures/checklists/checklist.ts';
import type { Move } from '../../main/procedures/checklists/procedure.ts';
import type { PanelContact } from '../../native/protocol.ts';
import type { CallName, InputOf } from '../../preload/contract/index.ts';
import { CONTACT_BITS } from '../usb/vectors.ts';
import type { PanelPlayer } from './devices.ts';

export async function must<Name extends CallName>(app: App, name: Name, input: InputOf<Name>) {
  const outcome = await app.call(name, input);
  if (!outcome.ok) throw new Error(`${name}: ${outcome.says}`);
  return outcome.value;
}

export class PanelSm {
  readonly #app;
  readonly #panel;
  readonly #pass;

  /** `pass` lets time go by. */
  constructor(app: App, panel: PanelPlayer, pass: (ms: number) => Promise<unknown>) {
    this.#app = app;
    this.#panel = panel;
    this.#pass = pass;
  }

  get state() {
    return this.#app.need().station.state('a');
  }

  async until(what: string, holds: () => unknown) {
    for (let waits = 0; !holds(); waits += 1) {
      if (waits > 600) assert.fail(`Never: ${what}. Step: ${this.#checklist()?.current.text}`);
      await this.#pass(100);
    }
  }

  /** Stops as soon as `done`, with nothing held. */
  async follow(what: string, done: () => unknown) {
    for (let steps = 0; ; steps += 1) {
      const due = () => this.#checklist()?.current.turn === 'you';
      await this.until(what, () => done() || (due() && this.state.beats.groups.length === 0));
      if (done()) return;
      const { current, currentId: step } = this.#checklist()!;
      assert(steps < 50, `Never: ${what}. "${current.text}" has no effect.`);
      if (current.moves!.some((move) => move.do === 'enter')) {
        const answers = Object.fromEntries(
          (current.questions ?? []).map(({ name, example }) => [name, example]),
        );
        await must(this.#app, 'section.do-step', { section: 'a', step, answers });
        await this.until('it is said', () => this.#app.need().hands('a').doing === 'nothing');
        continue;
      }
      const held: PanelContact[] = [];
      for (const move of current.moves!) held.push(...(await this.#make(move)));
      await this.until(`"${current.text}" is done`, () => this.#checklist()?.currentId !== step);
      this.#panel.open(...held);
      await this.until('all is let go', () => this.state.end.down.length === 0);
    }
  }

  async beat(count: number) {
    for (let beat = 0; beat < count; beat += 1) {
      this.#panel.close('bell');
      await this.#pass(60);
      this.#panel.open('bell');
      await this.#pass(100);
    }
  }

  #checklist() {
    return checklistOf(this.#app.need().station.place('a'));
  }

  /** Returns what it leaves held down. */
  async #make(move: Move): Promise<readonly PanelContact[]> {
    if (move.do === 'set') {
      const contacts = CONTACT_BITS.filter((each) => each.startsWith(`${move.control}:`));
      for (const contact of contacts) this.#panel.closed.delete(contact);
      this.#panel.close(...contacts.filter((each) => each.endsWith(`:${move.position}`)));
    }
    if (move.do === 'beat') await this.beat(move.groups[0]! - (move.hold ? 1 : 0));
    const last = move.do === 'beat' && move.hold ? (['bell', ...move.hold] as const) : [];
    const held = move.do === 'hold' ? move.buttons : last;
    this.#panel.close(...held);
    return held;
  }
}
