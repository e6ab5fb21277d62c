/** One linked section as its maintainer sees it: not paired, being paired, or paired. */
import type { Endpoint, LinkView } from '../../preload/contract/link.ts';
import { isAtRest } from '../procedures/ledger.ts';
import type { Section } from '../procedures/section.ts';
import type { OfficeNote } from '../register/entry.ts';
import { messageOf, Refused } from '../station/refused.ts';
import type { Station } from '../station/station.ts';
import { newCredentials } from './credentials.ts';
import { identityOf } from './frames.ts';
import { isMasquerade } from './gate.ts';
import { PairFile, type Pair } from './pair-file.ts';
import { Pairing } from './pairing.ts';
import { SectionLink } from './section-link.ts';
import { lossInWords, resetTally } from './tally.ts';
import { meet } from './tls.ts';
import { trainMovesIn } from './train-moves.ts';
import { failed, refuse, type Trouble } from './wire.ts';

const where = ({ role, host, port }: Endpoint): string =>
  `this console ${role === 'waits' ? 'waits at' : 'calls'} ${host} port ${port}`;

export class LinkedSection {
  readonly section: Section;

  readonly #station: Station;
  readonly #file: PairFile;
  readonly #onChange: () => void;
  #paired: { pair: Pair; link: SectionLink; stop: () => void } | null = null;
  #pairing: Pairing | null = null;
  #refusal: LinkView['refusal'] = null;
  #closed = false;

  constructor(station: Station, section: Section, folder: string, onChange: () => void) {
    this.section = section;
    this.#station = station;
    this.#file = new PairFile(folder, section.id);
    this.#onChange = onChange;
    this.#showingFailure(() => {
      const pair = this.#file.read();
      if (pair) this.#connect(pair);
    });
  }

  /** Null until it is paired. */
  get link(): SectionLink | null {
    return this.#paired?.link ?? null;
  }

  view(): LinkView {
    const { id, neighbour } = this.section;
    const unnoted = this.link?.tally.unnoted ?? { in: 0, out: 0 };
    return {
      section: id,
      neighbour: neighbour.name,
      state: this.#state(),
      endpoint: this.#paired?.pair.endpoint ?? this.#pairing?.endpoint ?? null,
      code: this.#pairing?.code ?? null,
      refusal: this.#refusal,
      losses: (['in', 'out'] as const)
        .filter((way) => unnoted[way] > 0)
        .map((way) => lossInWords(way, unnoted[way], neighbour.name)),
      trainMoves: trainMovesIn(this.#station.state(id)),
    };
  }

  /** Allowed with a train in the section, since a PC may fail at any time. */
  async pair(endpoint: Endpoint): Promise<void> {
    const { settings, clock } = this.#station;
    const credentials = await newCredentials(settings.code);
    if (this.#closed) return;
    if (this.#paired) throw new Refused('paired', 'This section is paired: unpair it first.');
    this.#pairing?.stop();
    this.#refusal = null;
    this.#pairing = new Pairing({
      endpoint,
      credentials,
      clock,
      identity: identityOf(settings, this.section),
      them: this.section.neighbour.name,
      onChange: this.#onChange,
      onTrouble: (trouble) => this.#show(trouble),
      onEnd: (peer) => {
        this.#pairing = null;
        if (peer) this.#showingFailure(() => this.#pin({ format: 1, endpoint, credentials, peer }));
        this.#onChange();
      },
    });
  }

  /** `code` is the one that the person saw. */
  answer(code: string, same: boolean): void {
    if (this.#pairing?.code !== code) {
      throw new Refused('no-such-code', 'That code is no longer on offer: look again.');
    }
    if (same) return this.#pairing.confirm();
    this.stopPairing();
    const says = 'The codes differed: another PC may be on the line. Have it checked.';
    this.#show({ check: 'masquerade', says });
    const text = `Pairing with ${this.section.neighbour.name} refused: the codes differed`;
    this.#record({ kind: 'link-pairing-refused', ink: 'red', text });
  }

  stopPairing(): void {
    this.#pairing?.stop();
    this.#pairing = null;
  }

  /** The pins stay, so a new address needs no new pairing. */
  changeAddress(endpoint: Endpoint): void {
    const pair = { ...this.#pairToChange(), endpoint };
    const text = `Link to ${this.section.neighbour.name} changed: ${where(endpoint)}`;
    this.#record({ kind: 'link-moved', text, detail: endpoint }, () => this.#file.write(pair));
    this.#disconnect();
    this.#connect(pair);
  }

  unpair(): void {
    const { peer } = this.#pairToChange();
    const text = `Unpaired from ${this.section.neighbour.name}`;
    this.#record({ kind: 'link-unpaired', text, detail: { peer } }, () => this.#file.remove());
    this.#disconnect();
  }

  close(): void {
    this.#closed = true;
    this.stopPairing();
    this.#disconnect();
  }

  #state(): LinkView['state'] {
    if (this.#paired) return this.#station.state(this.section.id).end.far ? 'working' : 'dead';
    if (!this.#pairing) return 'unpaired';
    if (this.#pairing.code === null) return 'seeking';
    return this.#pairing.confirmedHere ? 'confirmed' : 'comparing';
  }

  /** A dead line can always be mended. A working one is not taken from under a train. */
  #pairToChange(): Pair {
    if (!this.#paired) throw new Refused('not-paired', 'This section is not paired.');
    const { end, ledger } = this.#station.state(this.section.id);
    if (end.far && !ledger.suspended && !isAtRest(ledger)) {
      throw new Refused(
        'section-open',
        'The section is in use: close it before changing its link.',
      );
    }
    return this.#paired.pair;
  }

  #pin(pair: Pair): void {
    const { endpoint, peer } = pair;
    const them = this.section.neighbour.name;
    const text = `Paired with ${them}, certificate ${peer.slice(0, 11)}: ${where(endpoint)}`;
    this.#record({ kind: 'link-paired', text, detail: { ...endpoint, peer } }, () => {
      resetTally(this.#station, this.section.id);
      this.#file.write(pair);
    });
    this.#connect(pair);
  }

  #connect(pair: Pair): void {
    const link = new SectionLink(this.#station, this.section.id);
    link.troubles.add((trouble) => this.#show(trouble));
    const stop = meet({
      ...pair,
      onTrouble: (trouble) => this.#show(trouble),
      onWire: (wire, fingerprint) => {
        if (!isMasquerade(pair.peer, fingerprint)) return link.carry(wire);
        refuse(wire, 'masquerade');
        this.#show(failed('masquerade', this.section.neighbour.name));
        return null;
      },
    });
    this.#paired = { pair, link, stop };
    this.#refusal = null;
  }

  #disconnect(): void {
    this.#paired?.stop();
    this.#paired?.link.close();
    this.#paired = null;
    this.#refusal = null;
  }

  #record(note: OfficeNote, also?: () => void): void {
    this.#station.record({ ...note, section: this.section.id }, also);
  }

  #show({ check, says }: Trouble): void {
    this.#refusal = { check, says, atMs: this.#station.clock.wallMs() };
    this.#onChange();
  }

  #showingFailure(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.#show({ check: null, says: messageOf(error) });
    }
  }
}
