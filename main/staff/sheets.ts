/** Private number sheets. A number is spent in the same transaction as the entry that gives it. */
import {
  SHEET_NUMBERS,
  type SheetView,
  type Struck,
} from '../../preload/contract/private-numbers.ts';
import { pnGivenIn } from '../procedures/facts.ts';
import type { Section } from '../procedures/section.ts';
import type { OfficeNote } from '../register/entry.ts';
import { randomPn } from '../station/private-numbers.ts';
import { Refused } from '../station/refused.ts';
import type { Station, Stepped } from '../station/station.ts';

const LATEST = 'pn-sheets';
const nameOf = (serial: number): string => `pn-sheet-${serial}`;

interface Sheet extends Omit<SheetView, 'latest'> {
  /** In the order of use. They never leave this file. */
  unused: string[];
}

/** No two neighbours on it are the same, and the first is not `last`. */
export function sheetOfNumbers(last: string | null = null): string[] {
  let previous = last;
  return Array.from({ length: SHEET_NUMBERS }, () => (previous = randomPn(previous)));
}

export class Sheets {
  readonly #station: Station;
  /** The next sheet. It is held here from when it is first needed until it is first written. */
  #spare: Sheet | null = null;

  constructor(station: Station) {
    this.#station = station;
    if (station.settings.privateNumbers === 'paper') {
      station.nextPn = () => null;
      return;
    }
    station.nextPn = (section) => this.#turnTo(section).sheet.unused[0] ?? null;
    station.alongside.add((stepped) => this.#spend(stepped));
  }

  view(asked?: number): SheetView {
    const inUse = this.#inUse();
    const sheet = asked === undefined || asked === inUse.serial ? inUse : this.#saved(asked);
    if (!sheet) throw new Refused('no-such-sheet', `There is no private number sheet ${asked}.`);
    const { serial, struck, withdrawn } = sheet;
    return { serial, latest: inUse.serial, struck, withdrawn };
  }

  cancel(what: 'number' | 'sheet', reason: string): void {
    if (this.#station.settings.privateNumbers === 'paper') {
      throw new Refused('paper-sheet', 'This station keeps a paper sheet: cancel it there.');
    }
    const sheet = this.#inUse();
    if (what === 'sheet') return this.#withdraw(sheet, reason);
    const [pn] = sheet.unused;
    const text = `Private number ${pn} on sheet ${sheet.serial} cancelled unused: ${reason}`;
    this.#record({ text, pn }, this.#strike(sheet, reason, true));
  }

  /** Cancels what is left of any sheet that has been begun. */
  withdrawBegun(reason: string): void {
    const sheet = this.#latest();
    if (sheet && sheet.unused.length > 0) this.#withdraw(sheet, reason);
  }

  #saved(serial: number): Sheet | null {
    return this.#station.register.document<Sheet>(nameOf(serial));
  }

  #latest(): Sheet | null {
    return this.#saved(this.#station.register.document<number>(LATEST) ?? 0);
  }

  #save(sheet: Sheet): void {
    const { register } = this.#station;
    register.saveDocument(nameOf(sheet.serial), sheet);
    register.saveDocument(LATEST, sheet.serial);
  }

  #inUse(latest = this.#latest()): Sheet {
    if (latest && latest.unused.length > 0) return latest;
    const serial = (latest?.serial ?? 0) + 1;
    if (this.#spare?.serial !== serial) {
      const unused = sheetOfNumbers(latest?.struck.at(-1)?.pn);
      this.#spare = { serial, unused, struck: [], withdrawn: null };
    }
    return this.#spare;
  }

  #strike(sheet: Sheet, note: string, cancelled: boolean): Sheet {
    const [pn = '', ...unused] = sheet.unused;
    const { atMs, by } = this.#station.stamp();
    const struck: Struck = { pn, atMs, by, note, cancelled };
    return { ...sheet, unused, struck: [...sheet.struck, struck] };
  }

  /**
   * The sheet whose next number this section may have, after any that had to be changed for it.
   * Sections share a sheet, so the next number can be the one that this neighbour had last.
   */
  #turnTo({ id }: Section): { sheet: Sheet; changed: Sheet[] } {
    const { lastPnGiven } = this.#station.state(id).ledger;
    const changed: Sheet[] = [];
    let sheet = this.#inUse();
    while (sheet.unused[0] === lastPnGiven) {
      changed.push(this.#strike(sheet, 'Same as the last PN', true));
      sheet = this.#inUse(changed.at(-1));
    }
    return { sheet, changed };
  }

  #spend({ section, noted }: Stepped): void {
    for (const { fact, train } of noted) {
      const pn = pnGivenIn(fact);
      if (!pn) continue;
      const { sheet, changed } = this.#turnTo(section);
      if (pn !== sheet.unused[0]) continue;
      const note = [train, section.neighbour.code].filter(Boolean).join(', ');
      for (const each of [...changed, this.#strike(sheet, note, false)]) this.#save(each);
    }
  }

  #record(note: Omit<OfficeNote, 'kind'>, sheet: Sheet): void {
    this.#station.record({ kind: 'private-number', ...note }, () => this.#save(sheet));
  }

  #withdraw(sheet: Sheet, reason: string): void {
    const text = `Private number sheet ${sheet.serial} cancelled with ${sheet.unused.length} numbers unused: ${reason}`;
    this.#record({ text, ink: 'red' }, { ...sheet, unused: [], withdrawn: reason });
  }
}
