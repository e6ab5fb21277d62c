/** Reads a timetable file. Its kind is told from what is in it, never from its name. */
import { open, readFile, stat } from 'node:fs/promises';
import { messageOf, Refused } from '../../station/refused.ts';
import { weekdayOn } from '../days.ts';
import type { Running } from '../model.ts';
import { knownHeader } from './columns.ts';
import { readCsv } from './csv.ts';
import { Feed } from './feed.ts';
import { readGtfs } from './gtfs.ts';
import { checkSize, LIMITS, unreadable } from './limits.ts';
import { Findings, placeOf, quoted, type Reading, type ReadOptions, type Row } from './reading.ts';
import { readTable } from './table.ts';
import { sheetsOf, WORKBOOK } from './xlsx.ts';
import { Zip } from './zip.ts';

export interface ReadInput {
  path: string;
  /** As the user knows it. */
  name: string;
  options: ReadOptions;
}

type Report = (done: number) => void;

/** By their first bytes. */
const OTHER_KINDS: readonly [RegExp, string][] = [
  [/^\xD0\xCF.\xE0/, 'an old .xls workbook, or one locked with a password'],
  [/^%PDF/, 'a PDF'],
  [/^(\xEF\xBB\xBF)?\s*<[!?a-z]/i, 'a web page or XML'],
];

const SYSTEM_FAULTS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EACCES: 'You are not allowed to read it.',
};

async function firstBytes(path: string): Promise<string> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(16));
    return buffer.toString('latin1', 0, bytesRead);
  } finally {
    await file.close();
  }
}

/** The sheet that is asked for, or the station's own, or the first with a header. */
async function readWorkbook(zip: Zip, options: ReadOptions, report: Report): Promise<Findings> {
  const findings = new Findings('xlsx');
  const all = await sheetsOf(zip);
  const sheets = all.map(({ name }) => name);
  const asked = all.find(
    ({ name }) => placeOf(name) === placeOf(options.sheet ?? options.station ?? ''),
  );
  if (options.sheet && !asked) {
    throw unreadable(
      `It has no sheet ${quoted(options.sheet)}, only ${sheets.map(quoted).join(', ')}.`,
    );
  }
  let chosen: { sheet: string; rows: Row[]; headed: boolean } | undefined;
  for (const [index, { name, rows: read }] of (asked ? [asked] : all).entries()) {
    const rows = await read();
    const headed = knownHeader(rows) !== null;
    if (!chosen?.rows.length || (headed && !chosen.headed)) chosen = { sheet: name, rows, headed };
    else if (headed) {
      findings.note(`Sheet ${quoted(chosen.sheet)} is read. Sheet ${quoted(name)} is left out.`);
    }
    report((index + 1) / (all.length + 1));
  }
  readTable(chosen?.rows ?? [], { sheet: chosen?.sheet ?? '', sheets }, options, findings);
  return findings;
}

async function readZip(path: string, options: ReadOptions, report: Report): Promise<Findings> {
  let zip: Zip | undefined;
  try {
    zip = await Zip.open(path);
    if (zip.names.includes(WORKBOOK)) return await readWorkbook(zip, options, report);
    const feed = Feed.in(zip, report);
    if (!feed) throw unreadable('It is a zip file, but neither an XLSX workbook nor a GTFS feed.');
    const findings = new Findings('gtfs');
    await readGtfs(feed, options.station ?? '', findings);
    return findings;
  } catch (error) {
    if (error instanceof Refused) throw error;
    throw unreadable(`It is a damaged or incomplete zip file (${messageOf(error)}).`);
  } finally {
    zip?.close();
  }
}

async function readAny(path: string, options: ReadOptions, report: Report): Promise<Findings> {
  const stats = await stat(path);
  if (!stats.isFile()) throw unreadable('It is not a file. Give a GTFS feed as one zip file.');
  checkSize('It is', stats.size, LIMITS.fileBytes);
  const start = await firstBytes(path);
  if (/^PK\p{Cc}/u.test(start)) return readZip(path, options, report);
  const other = OTHER_KINDS.find(([mark]) => mark.test(start))?.[1];
  if (other) throw unreadable(`It is ${other}: save the table as XLSX or CSV.`);
  checkSize('It is text of', stats.size, LIMITS.textBytes);
  const findings = new Findings('csv');
  const rows = readCsv(await readFile(path), options.encoding, findings);
  report(0.6);
  readTable(rows, { sheet: '', sheets: [] }, options, findings);
  return findings;
}

function everyWeek({ weekdays, also = [] }: Running): Running {
  const usual = weekdays.length > 0 ? weekdays : also.map(weekdayOn);
  return { weekdays: [...new Set(usual)].sort((a, b) => a - b) };
}

/** Throws if the file cannot be read at all. Faults that can be mended by hand are its problems. */
export async function readTimetable(
  { path, name, options }: ReadInput,
  report: Report = () => {},
): Promise<Reading> {
  const findings = await readAny(path, options, report).catch((error: NodeJS.ErrnoException) => {
    throw unreadable(`${name}: ${SYSTEM_FAULTS[error.code ?? ''] ?? error.message}`);
  });
  const { kind, layout, calls, runnings, problems, notes } = findings;
  if (calls.length + findings.problemCount === 0) {
    findings.problem(
      kind === 'gtfs' ? 'No train calls at that station.' : 'It has a header, but no trains.',
    );
  }
  return {
    kind,
    layout,
    calls,
    runnings: options.anyDate ? runnings.map(everyWeek) : runnings,
    problems,
    problemCount: findings.problemCount,
    notes,
  };
}
