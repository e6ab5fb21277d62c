/** Learns a profile for a board, one contact at a time. It never writes to the board. */
import { MOST_BOARD_REPORTS_A_SECOND } from '../../native/board-driver.ts';
import type { Device } from '../../native/device.ts';
import { Learner, WORKINGS, type Worked } from '../../native/learner.ts';
import { PROFILE_FORMAT, type Bit, type Contact, type Profile } from '../../native/profile.ts';
import { noneDropped, Wire } from '../../native/wire.ts';
import type { WizardView } from '../../preload/contract/panels.ts';
import type { Section } from '../procedures/section.ts';
import { Refused } from '../station/refused.ts';
import { askFor, contactName, contactsIn, isClosedAtRest, purposeIn } from './contacts.ts';
import type { Bench } from './role.ts';

const AT_REST = {
  work: "Put everything at rest: the SM's key out, the shunt and siding keys in, and all else normal.",
  follow: 'Open every contact: the board must not be connected to the instrument yet.',
};

function bitInWords(bit: Bit | null | undefined): string | null {
  if (!bit) return bit === null ? 'skipped' : null;
  return `byte ${bit.byte}, bit ${bit.bit}${bit.inverted ? ', inverted' : ''}`;
}

export class Wizard {
  readonly section: Section;
  readonly device: Device;
  readonly #contacts: Contact[];
  /** One for each contact so far; null if it was skipped. */
  readonly #answers: (Bit | null)[] = [];
  readonly #learner: Learner;
  readonly #wire: Wire;
  #lost: string | null = null;

  constructor(section: Section, device: Device, bench: Bench) {
    this.section = section;
    this.device = device;
    this.#contacts = contactsIn(section);
    this.#learner = new Learner(bench.clock, bench.changed, (worked) => this.#learn(worked));
    const lost = (why: string): void => {
      this.#lost = why;
      bench.changed();
    };
    const parts = { ...bench, device, dropped: noneDropped(), lost };
    this.#wire = new Wire(parts, MOST_BOARD_REPORTS_A_SECOND, (bytes) => this.#learner.take(bytes));
  }

  step(step: 'listen' | 'skip' | 'back' | 'skip-rest'): void {
    if (this.#learner.stage !== (step === 'listen' ? 'ready' : 'learning')) {
      throw new Refused('step-not-due', 'The wizard is not at that step: look again.');
    }
    if (step === 'listen') return this.#learner.listen();
    if (step === 'back') this.#answers.pop();
    if (step === 'skip' && this.#asked()) this.#answers.push(null);
    while (step === 'skip-rest' && this.#asked()) this.#answers.push(null);
    this.#expectNext();
  }

  profile(name: string): Profile {
    if (this.#lost) throw new Refused('no-device', this.#prompt().says);
    const learnt = this.#answers.flatMap((bit, at) => (bit ? [[this.#contacts[at], bit]] : []));
    if (learnt.length === 0) {
      throw new Refused('nothing-learnt', 'No contact has been learnt: go back, and work one.');
    }
    const { vendorId, productId } = this.device;
    return {
      ...PROFILE_FORMAT,
      name,
      use: purposeIn(this.section),
      vendorId,
      productId,
      report: this.#learner.shape,
      contacts: Object.fromEntries(learnt),
    };
  }

  view(): WizardView {
    return {
      ...this.#prompt(),
      device: this.device.name,
      workings: { done: this.#learner.workings, needed: WORKINGS },
      jitteringBytes: this.#learner.jittering.size,
      contacts: this.#contacts.map((contact, at) => ({
        name: contactName(contact, this.section),
        found: bitInWords(this.#answers[at]),
      })),
    };
  }

  close(): Promise<void> {
    this.#learner.stop();
    return this.#wire.close();
  }

  #asked(): Contact | undefined {
    return this.#contacts[this.#answers.length];
  }

  #prompt(): Pick<WizardView, 'stage' | 'says'> {
    const { stage } = this.#learner;
    const asked = this.#asked();
    if (this.#lost)
      return { stage: 'lost', says: `The board ${this.#lost}: close, and begin again.` };
    if (stage === 'silent') return { stage, says: 'Press any button on the board, and let it go.' };
    if (stage === 'ready') return { stage, says: AT_REST[purposeIn(this.section)] };
    if (stage === 'listening') return { stage, says: 'Touch nothing for a moment.' };
    if (asked) return { stage: 'asking', says: askFor(asked, this.section) };
    return { stage: 'done', says: 'That is all. Name the profile, and save it.' };
  }

  #learn({ setAtRest, ...place }: Worked): void {
    const asked = this.#asked();
    if (asked) this.#answers.push({ ...place, inverted: setAtRest !== isClosedAtRest(asked) });
    this.#expectNext();
  }

  #expectNext(): void {
    this.#learner.expect(this.#answers.filter((bit) => bit !== null));
  }
}
