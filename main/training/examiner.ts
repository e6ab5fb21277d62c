import type { Slip } from '../../preload/contract/training.ts';
import { exactTime } from '../register/time.ts';
import type { Station } from '../station/station.ts';
import { slipsIn, type Found } from './slips.ts';

/** A button held down by a book must not fill the memory. */
const MOST_SLIPS = 500;

/** Watches one station, and keeps its SM's slips in order of time. */
export class Examiner {
  readonly slips: Slip[] = [];
  readonly stop: () => void;
  readonly #station: Station;
  readonly #counted = new Set<string>();

  constructor(station: Station, lampMissing: (sectionId: string) => boolean = () => false) {
    this.#station = station;
    const places = new Map(station.settings.sections.map(({ id }) => [id, station.place(id)]));
    this.stop = station.stepped.add((stepped) => {
      const { id } = stepped.section;
      const before = places.get(id) ?? station.place(id);
      places.set(id, { ...before, ledger: stepped.state.ledger });
      for (const found of slipsIn(before, stepped, lampMissing(id))) this.note(found, id);
    });
  }

  note({ once, says, ...slip }: Found, sectionId?: string): void {
    const { settings, clock } = this.#station;
    if (once !== undefined && this.#counted.has(`${sectionId} ${once}`)) return;
    if (this.slips.length >= MOST_SLIPS) return;
    if (once !== undefined) this.#counted.add(`${sectionId} ${once}`);
    const named = sectionId !== undefined && settings.sections.length > 1;
    this.slips.push({
      ...slip,
      time: exactTime(clock.wallMs(), settings.zone),
      says: named ? `${this.#station.section(sectionId).neighbour.name}: ${says}` : says,
    });
  }
}
