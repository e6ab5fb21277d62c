/** The register's printed pages for a day, a shift or a range: each section's days in turn. */
import type { Line } from '../../../preload/contract/register.ts';
import { html } from '../../printing/html.ts';
import { openingOf, originOf, pageOf, type Page, type Paper } from '../../printing/paper.ts';
import type { Section } from '../../procedures/section.ts';
import { Refused } from '../../station/refused.ts';
import { everySection } from '../../station/settings.ts';
import { hex } from '../chain.ts';
import { dayPage, daysWritten, entriesBehind } from '../day-page.ts';
import type { Days } from '../export-rows.ts';
import { stationIn } from '../reading.ts';
import type { Register } from '../register.ts';
import { dayInWords, dayOf, instantOf } from '../time.ts';
import { printedEntry, printedNote, printedTrain, type Printed } from './rows.ts';
import { DAY_END, REGISTER_CSS, ROWS_MM, sheetOf } from './sheet.ts';

const MOST_PREVIEWED_PAGES = 300;

export interface Printing extends Days {
  /** Every section, if none is given. */
  section?: string;
  /** From this time on the first day to that time on the last. */
  shift?: { from: string; to: string };
  /** With every signal behind each row. */
  everyEntry?: boolean;
  /** The red line is ruled only under a day that is over. */
  nowMs: number;
}

type Report = (done: number) => void;

/** A line's rows, which stay on one page if they fit on one. */
interface Block {
  rows: Printed[];
  lastSeq: number;
}

export function checkDays({ from, to }: Days): void {
  if (from > to)
    throw new Refused('bad-range', `The range ends on ${to}, before it begins on ${from}.`);
}

function inShift(line: Line, { from, to, shift }: Printing, zone: string): boolean {
  if (!shift) return true;
  const [firstMs, lastMs] =
    line.type === 'train' ? line.spanMs : [line.entry.atMs, line.entry.atMs];
  // An entry that reads 06:00 was made in the minute before, and is of both shifts.
  const fromMs = (instantOf(from, shift.from, zone) ?? 0) - 60_000;
  return lastMs > fromMs && firstMs <= (instantOf(to, shift.to, zone) ?? Infinity);
}

function blocksOf(register: Register, section: string, day: string, wanted: Printing): Block[] {
  const { zone } = stationIn(register);
  const { everyEntry, nowMs } = wanted;
  const lines = dayPage(register, { section, day, zone, everyEntry });
  const lastTrain = day < dayOf(nowMs, zone) && lines.findLast(({ type }) => type === 'train');
  return lines
    .filter((line) => inShift(line, wanted, zone))
    .map((line) => {
      const { lastSeq } = line;
      if (line.type === 'note') return { rows: printedNote(line), lastSeq };
      const behind = everyEntry ? entriesBehind(register, section, line.row, { day, zone }) : [];
      const rows = [
        ...printedTrain(line),
        ...behind.flatMap((entry) => printedEntry(entry, 'behind')),
      ];
      return { rows: line === lastTrain ? [...rows, DAY_END] : rows, lastSeq };
    });
}

const heightOf = (rows: readonly Printed[]): number =>
  rows.reduce((sum, row) => sum + row.heightMm, 0);

function paginate(blocks: readonly Block[]): Block[] {
  const pages: Block[] = [];
  for (const { rows, lastSeq } of blocks) {
    for (const part of heightOf(rows) <= ROWS_MM / 2 ? [rows] : rows.map((row) => [row])) {
      let page = pages.at(-1);
      if (!page || heightOf(page.rows) + heightOf(part) > ROWS_MM) {
        pages.push((page = { rows: [], lastSeq }));
      }
      page.rows.push(...part);
      page.lastSeq = Math.max(page.lastSeq, lastSeq);
    }
  }
  return pages;
}

function sectionsOf(register: Register, { section }: Printing): Section[] {
  const sections = everySection(register).filter(({ id }) => !section || id === section);
  if (sections.length > 0) return sections;
  throw new Refused('no-such-section', `This station has no section "${section}".`);
}

function* pagesOf(register: Register, wanted: Printing, report: Report): Generator<Page> {
  const station = stationIn(register);
  const days = daysWritten(register, wanted.from, wanted.to);
  const sections = sectionsOf(register, wanted);
  const shift = wanted.shift ? `, shift ${wanted.shift.from} to ${wanted.shift.to}` : '';
  let done = 0;
  for (const section of sections) {
    const inUse = station.sections.some(({ id }) => id === section.id);
    for (const day of days) {
      const blocks = blocksOf(register, section.id, day, wanted);
      report((done += 1) / (sections.length * days.length));
      // A section that has been taken out has no page for the station's own entries alone.
      if (!inUse && !register.hasEntries(section.id, day)) continue;
      for (const { rows, lastSeq } of paginate(blocks)) {
        const content = sheetOf({
          section: `${station.code} to ${section.neighbour.name} (${section.neighbour.code})`,
          date: dayInWords(day) + shift,
          rows,
          closingHash: `${lastSeq}:${hex(register.entry(lastSeq)?.hash ?? new Uint8Array())}`,
        });
        yield { content, origin: originOf(station, section) };
      }
    }
  }
}

function frameOf(register: Register, wanted: Printing): Omit<Paper, 'pages'> {
  const { from, to } = wanted;
  checkDays(wanted);
  const station = stationIn(register);
  return {
    title: `Train Signal Register ${station.code} ${from === to ? from : `${from} to ${to}`}`,
    orientation: 'landscape',
    origin: originOf(station),
    css: REGISTER_CSS,
  };
}

export function printedPaper(
  register: Register,
  wanted: Printing,
  report: Report = () => {},
): Paper {
  const frame = frameOf(register, wanted);
  const pages: Page[] = [];
  for (const page of pagesOf(register, wanted, report)) {
    if (pages.push(page) <= MOST_PREVIEWED_PAGES) continue;
    const says = `That is more than ${MOST_PREVIEWED_PAGES} pages: print fewer days, or export them as HTML.`;
    throw new Refused('too-many-pages', says);
  }
  if (pages.length === 0)
    throw new Refused('no-entries', 'The register has nothing for that time.');
  return { ...frame, pages };
}

/** The same pages with no limit. They are made twice, the first time only to be counted. */
export function* printedDocument(
  register: Register,
  wanted: Printing,
  report: Report,
): Generator<string> {
  const frame = frameOf(register, wanted);
  let count = 0;
  for (const _ of pagesOf(register, wanted, (done) => report(done / 2))) count += 1;
  yield openingOf(frame);
  let number = 0;
  for (const page of pagesOf(register, wanted, (done) => report(0.5 + done / 2))) {
    yield pageOf(frame, page, (number += 1), count);
  }
  if (count === 0) yield pageOf(frame, html`<p>The register has nothing for these days.</p>`, 1, 1);
}
