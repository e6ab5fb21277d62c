/** What an SM writes in the register by hand: remarks, late entries and corrections. */
import type { z } from 'zod';
import type { REGISTER_CALLS, TrainRow } from '../../preload/contract/register.ts';
import { trainName } from '../procedures/passage.ts';
import { Refused } from '../station/refused.ts';
import { everySection } from '../station/settings.ts';
import type { Station } from '../station/station.ts';
import { SIDES } from './columns.ts';
import { correctionNote, type Correction } from './corrections.ts';
import type { OfficeNote } from './entry.ts';
import type { LateEntry } from './placing.ts';
import { instantOf } from './time.ts';
import { trainRowOf } from './train-row.ts';

type Input<Name extends keyof typeof REGISTER_CALLS> = z.output<
  (typeof REGISTER_CALLS)[Name]['input']
>;

/** The register rounds up, so the minute that is running may be written. */
const ROUNDING_MS = 60_000;
const EARLIEST_DAY = '2000-01-01';

function pastInstant(station: Station, { day, time }: { day: string; time: string }): number {
  const instant = instantOf(day, time, station.settings.zone);
  if (instant === null || day < EARLIEST_DAY) {
    throw new Refused('bad-time', `${day} ${time} is not a time that the register can hold.`);
  }
  // 24:00 is the last minute of its own page, not the first of the next.
  const atMs = time === '24:00' ? instant - 1 : instant;
  if (atMs >= station.clock.wallMs() + ROUNDING_MS) {
    throw new Refused('future-time', `${day} ${time} has not come yet: check the date and time.`);
  }
  return atMs;
}

function checkSection({ register }: Station, id: string): void {
  if (!everySection(register).some((section) => section.id === id)) {
    throw new Refused('no-such-section', `This station has no section "${id}".`);
  }
}

function rowAt({ register, settings }: Station, section: string | null, row: number): TrainRow {
  const entries = section === null ? [] : register.row(section, row);
  if (!entries[0]) throw new Refused('no-such-row', 'That row is not in the register.');
  return trainRowOf(entries, { day: entries[0].day, zone: settings.zone });
}

export function writeRemark(station: Station, remark: Input<'register.remark'>): void {
  const { section, row, text, red, happened } = remark;
  if (section !== null) checkSection(station, section);
  station.record({
    kind: 'remark',
    section,
    row,
    train: row === undefined ? null : rowAt(station, section, row).train.at(-1)?.text,
    text,
    ink: red ? 'red' : 'black',
    happenedAtMs: happened && pastInstant(station, happened),
  });
}

export function enterLate(station: Station, late: Input<'register.enter-late'>): void {
  const { section, of, day, times, pn, red, reason } = late;
  checkSection(station, section);
  const { row, way, train, cells } =
    'row' in of
      ? rowAt(station, section, of.row)
      : // Below zero, where the instrument's own rows never come.
        {
          row: -1 - station.register.head().seq,
          way: of.way,
          train: [{ text: of.train }],
          cells: {},
        };
  const instants = Object.values(times).map((time) => pastInstant(station, { day, time }));
  if (instants.length === 0) throw new Refused('no-time', 'Give the time of at least one signal.');
  const notes = SIDES[way].columns.flatMap(([column, heading]): OfficeNote[] => {
    const value = column === 'pn' ? pn : times[column];
    if (value === undefined) return [];
    if ((cells as TrainRow['cells'])[column]?.versions.some(({ struck }) => !struck)) {
      throw new Refused('entered-already', `"${heading}" is entered already: correct it instead.`);
    }
    const detail: LateEntry = { kind: 'late-entry', way, column, reason };
    return [
      {
        kind: detail.kind,
        section,
        row,
        train: train.at(-1)?.text,
        pn: column === 'pn' ? value : null,
        ink: red ? 'red' : 'black',
        text: `${heading} ${value}, entered late: ${reason}`,
        happenedAtMs:
          column === 'pn' ? Math.min(...instants) : pastInstant(station, { day, time: value }),
        detail,
      },
    ];
  });
  station.record(notes);
}

export function writeCorrection(station: Station, input: Input<'register.correct'>): void {
  const { of, change, reason } = input;
  const wanted: Correction =
    change.field === 'time'
      ? { of, reason, field: 'time', value: pastInstant(station, change.value) }
      : { of, reason, ...change };
  const note = correctionNote(station.register, wanted, station.settings.zone);
  station.record(note);
  // A train that is still in hand must be spoken of rightly from here on.
  const inUse = station.settings.sections.find(({ id }) => id === note.section);
  const { row } = note;
  if (!inUse || typeof row !== 'number') return;
  if (change.field === 'train')
    station.submit(inUse.id, { type: 'amend', row, number: change.value });
  const isLineClearPn = station.register.entry(of)?.detail.includes('"what":"grant"');
  if (change.field === 'pn' && isLineClearPn)
    station.submit(inUse.id, { type: 'amend', row, pn: change.value });
}

/** Block working stays suspended until it is restored in the ordinary way. */
export function confirmSection(station: Station, input: Input<'register.confirm-section'>): void {
  const { section, name, pn, agreed } = input;
  const { neighbour } = station.section(section);
  if (!station.unknown.has(section))
    throw new Refused('section-known', 'This section is confirmed already.');
  const { passage } = station.state(section).ledger;
  const held = passage ? `. Line Clear for ${trainName(passage)} no longer stands` : '';
  station.confirmClear(section, {
    kind: 'section-confirmed',
    section,
    pn,
    ink: 'red',
    text: `Section confirmed clear with ${name} at ${neighbour.name}, PN ${pn} received: ${agreed}${held}`,
  });
}
