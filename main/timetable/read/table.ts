/** A table of trains, from separated text or from a sheet. */
import { WEEKDAYS } from '../model.ts';
import { layoutOf } from './columns.ts';
import type { Field } from './fields.ts';
import { BadRow, placeOf, quoted } from './reading.ts';
import type { Findings, Layout, ReadOptions, Row } from './reading.ts';
import { isTicked, weekdayOf } from './running-days.ts';
import { callOf, runningOf, type Cells } from './table-row.ts';
import { timeStyleOf } from './times.ts';

const TIME_FIELDS = ['arrival', 'departure', 'left', 'reaches'] as const;
const CAPTION = /^\W*(up|down|dn|page|notes?|total|grand total|contd|continued)\b|^[#*]|^\W+$/i;

function whyNotUsable({ headerLine, headings, columns }: Layout): string | null {
  const timed = columns.arrival !== undefined || columns.departure !== undefined;
  const missing = columns.train === undefined ? 'the train number' : !timed && 'the times';
  if (!missing) return null;
  const named = headings.filter(Boolean).slice(0, 12).map(quoted).join(', ');
  const header = named ? `Line ${headerLine}, the header, has ${named}` : 'There is no header';
  return `${header}: no column is known to hold ${missing}. Name the columns Train No, Arr and Dep, or map them by hand.`;
}

/** Leaves out the header where a new page repeats it, captions, and remarks under the table. */
function trainRows(rows: readonly Row[], layout: Layout, findings: Findings): Row[] {
  const isWords = ({ cells }: Row): boolean => {
    const [first = '', ...more] = cells.filter(Boolean);
    const total = /^(grand )?total\b/i.test(first);
    return total || (more.length === 0 && !/^\d{3}/.test(first) && first.length > 0);
  };
  const body = rows.filter(({ line }) => line > layout.headerLine);
  const lastTrain = body.findLastIndex((row) => !isWords(row));
  const trainColumn = layout.columns.train as number;
  return body.filter((row, index) => {
    const heading = layout.headings[trainColumn];
    if (heading && row.cells[trainColumn] === heading) return false;
    const text = row.cells.find(Boolean) as string;
    if (!isWords(row) || (index < lastTrain && !CAPTION.test(text))) return true;
    findings.note(`Line ${row.line} is not a train, and is left out: ${quoted(text)}.`);
    return false;
  });
}

function cellsOf({ cells }: Row, { columns }: Layout): Cells {
  const fields = Object.entries(columns) as [Field, number][];
  return Object.fromEntries(fields.map(([field, column]) => [field, cells[column] ?? '']));
}

/** In separated text, a stray or a lost separator would move times under the wrong heading. */
function checkWidth({ cells }: Row, header: Row | undefined, { columns }: Layout): void {
  if (!header) return;
  const needed = Math.max(columns.arrival ?? 0, columns.departure ?? 0) + 1;
  const over = cells.slice(header.cells.length).some(Boolean);
  if (!over && cells.length >= needed) return;
  const hint = over ? ': put text that holds the separator in quotation marks' : '';
  throw new BadRow(
    `it has ${cells.length} ${cells.length === 1 ? 'field' : 'fields'}, and the header has ${header.cells.length}${hint}`,
  );
}

/** Reads the running days from a column of their own, or from seven that are named for the days. */
function daysReader(rows: readonly Row[], { headings, columns }: Layout): (row: Row) => string {
  const { days } = columns;
  if (days !== undefined) {
    // A spreadsheet drops the first zeros of 0010100.
    const marks = rows.some(({ cells }) => /^[01]{2,7}$/.test(cells[days] ?? ''));
    return ({ cells: { [days]: cell = '' } }) =>
      marks && /^[01]+$/.test(cell) ? cell.padStart(7, '0') : cell;
  }
  const named = headings.map(weekdayOf);
  const week = WEEKDAYS.map((_, index) => named.indexOf(index + 1));
  if (week.includes(-1)) return () => '';
  return ({ cells }) =>
    week.map((column) => +isTicked(cells[column] ?? '', headings[column] as string)).join('');
}

/** In a table of many stations, a train's rows above and below say where it comes from and goes. */
function withNeighbours(all: readonly Cells[], index: number): Cells {
  const cells = all[index] as Cells;
  const beside = (other?: Cells): string | undefined =>
    other && other.train === cells.train && other.station !== cells.station
      ? other.station
      : undefined;
  return {
    ...cells,
    from: cells.from ?? beside(all[index - 1]),
    to: cells.to ?? beside(all[index + 1]),
  };
}

function whyNoStation(all: readonly Cells[], here: string): string | null {
  const stations = [...new Set(all.map(({ station = '' }) => placeOf(station)))];
  if (here ? stations.includes(here) : stations.length === 1) return null;
  const some =
    stations.slice(0, 8).map(quoted).join(', ') + (stations.length > 8 ? ' and more' : '');
  return `${here ? `No row is for station ${here}` : 'Say which station to read'}: the file has ${some}.`;
}

export function readTable(
  rows: readonly Row[],
  sheets: Pick<Layout, 'sheet' | 'sheets'>,
  options: ReadOptions,
  findings: Findings,
): void {
  if (rows.length === 0) return findings.problem('It is empty.');
  const layout = (findings.layout = { ...layoutOf(rows, options, findings), ...sheets });
  const { columns } = layout;
  if (findings.problemCount > 0) return;
  const unusable = whyNotUsable(layout);
  if (unusable) return findings.problem(unusable);

  const body = trainRows(rows, layout, findings);
  const all = body.map((row) => cellsOf(row, layout));
  const here = placeOf(options.station ?? '');
  const noStation = columns.station !== undefined && body.length > 0 && whyNoStation(all, here);
  if (noStation) return findings.problem(noStation);

  const style = timeStyleOf(
    all.flatMap((cells) => TIME_FIELDS.flatMap((field) => cells[field] ?? [])),
  );
  const daysIn = daysReader(body, layout);
  const isText = findings.kind === 'csv';
  const header = isText ? rows.find(({ line }) => line === layout.headerLine) : undefined;
  for (const [index, row] of body.entries()) {
    const { station } = all[index] as Cells;
    if (here && station && placeOf(station) !== here) continue;
    findings.check(`${isText ? 'Line' : `Sheet ${quoted(layout.sheet)}, line`} ${row.line}`, () => {
      checkWidth(row, header, layout);
      if (station === '') throw new BadRow('there is no station');
      const cells = { ...withNeighbours(all, index), days: daysIn(row) };
      findings.add(callOf(cells, here, style), runningOf(cells));
      if ([cells.date, cells.first, cells.last].some((date) => /^\d\d?\W\d/.test(date ?? ''))) {
        findings.note('Dates are read day first: 01/02/2026 is 1 February.');
      }
    });
  }
}
