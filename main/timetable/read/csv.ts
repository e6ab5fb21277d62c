/** Separated text, in whatever encoding and with whatever separator it was saved. */
import { isUtf8 } from 'node:buffer';
import { CsvError, parse, type Options } from 'csv-parse/sync';
import iconv from 'iconv-lite';
import { headerScore } from './columns.ts';
import { checkCount, LIMITS, unreadable } from './limits.ts';
import { tidy, type Findings, type Row } from './reading.ts';

const SEPARATORS = [',', ';', '\t', '|'];
const NOT_ASCII = /[\x80-\xFF]+/g;
const SAMPLE_CHARACTERS = 20_000;

export const LENIENT_CSV: Options = {
  relax_column_count: true,
  relax_quotes: true,
  skip_empty_lines: true,
  max_record_size: LIMITS.rowCharacters,
};

export function whyNotCsv({ code, message }: CsvError): string {
  if (code === 'CSV_QUOTE_NOT_CLOSED') return 'a quotation mark is opened and never closed';
  if (code !== 'CSV_MAX_RECORD_SIZE') return message;
  return `the row is longer than the limit of ${LIMITS.rowCharacters} characters, or a quotation mark is never closed`;
}

function wideEncodingOf(bytes: Buffer): string | null {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff)/.test(start)) return 'utf-32';
  return /^(fffe|feff|..00..00|00..00..)/.test(start) ? 'utf-16' : null;
}

function decode(bytes: Buffer, asked: string | undefined, findings: Findings): string {
  const encoding = wideEncodingOf(bytes) ?? asked ?? (isUtf8(bytes) ? 'utf-8' : null);
  if (encoding !== null) {
    const unknown = `"${encoding}" is not an encoding: try windows-1252.`;
    if (!iconv.encodingExists(encoding)) throw unreadable(unknown);
    return iconv.decode(bytes, encoding);
  }
  findings.note(
    'The file is not all UTF-8, and the rest is read as Windows-1252. If names look wrong, name its encoding.',
  );
  return bytes.toString('latin1').replace(NOT_ASCII, (part) => {
    const raw = Buffer.from(part, 'latin1');
    return iconv.decode(raw, isUtf8(raw) ? 'utf-8' : 'windows-1252');
  });
}

/** The rows as far as they could be read, and why no further. */
function split(text: string, delimiter: string): { rows: Row[]; fault: string | null } {
  const rows: Row[] = [];
  let last = { lines: 0, empty_lines: 0 };
  const nextLine = (emptyLines: number): number => last.lines + 1 + emptyLines - last.empty_lines;
  try {
    parse(text, {
      ...LENIENT_CSV,
      delimiter,
      ltrim: delimiter !== '\t',
      on_record: (record: string[], { lines, empty_lines }) => {
        const cells = record.slice(0, LIMITS.columns).map(tidy);
        if (cells.some(Boolean)) rows.push({ line: nextLine(empty_lines), cells });
        checkCount('rows', rows.length, LIMITS.rows);
        last = { lines, empty_lines };
        return null;
      },
    });
    return { rows, fault: null };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { rows, fault: `Line ${nextLine(Number(error.empty_lines))}: ${whyNotCsv(error)}.` };
  }
}

/** The one that finds a header, or else the commonest. */
function separatorOf(sample: string): string {
  const tried = SEPARATORS.map((separator) => ({
    separator,
    score: Math.max(0, ...split(sample, separator).rows.map(headerScore)),
    count: sample.split(separator).length,
  }));
  return tried.sort((a, b) => b.score - a.score || b.count - a.count)[0]?.separator as string;
}

export function readCsv(bytes: Buffer, encoding: string | undefined, findings: Findings): Row[] {
  const text = decode(bytes, encoding, findings).replace(/\r\n?/g, '\n');
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  if (sample.replace(/[^\p{Cc}]|[\s\0]/gu, '').length > sample.length / 20) {
    throw unreadable('It is not text, an XLSX workbook or a GTFS zip.');
  }
  const { rows, fault } = split(text, separatorOf(sample));
  if (fault) throw unreadable(fault);
  return rows;
}
