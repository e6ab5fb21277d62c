import { createWriteStream } from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { EXPORT_FORMATS } from '../../preload/contract/register.ts';
import { Refused } from '../station/refused.ts';
import { inChunks } from './chunks.ts';
import { csvOf } from './csv.ts';
import { countIn, exportRows, HEADINGS, INK_COLUMN, type Days } from './export-rows.ts';
import { checkDays, printedDocument } from './print/printed-register.ts';
import { readFrom, stationIn } from './reading.ts';
import { xlsxOf } from './xlsx.ts';

const WIDTHS = [9, 11, 7, 19, 8, 20, 10, 6, 20, 70, 6, 20, 18, 66];

export interface Export extends Days {
  /** The register. */
  file: string;
  /** Its ending chooses the format. */
  out: string;
}

function formatOf(out: string): (typeof EXPORT_FORMATS)[number] {
  const format = EXPORT_FORMATS.find((each) => path.extname(out).toLowerCase() === `.${each}`);
  if (!format) throw new Refused('bad-format', 'The file must end in .csv, .xlsx or .html.');
  return format;
}

/** Returns how many entries the days hold. Memory stays flat, however many that is. */
export async function exportRegister(
  { file, out, ...days }: Export,
  report: (done: number) => void = () => {},
): Promise<number> {
  const format = formatOf(out);
  checkDays(days);
  return readFrom(file, async (register) => {
    const count = countIn(register, days);
    function* counted(): Generator<string[]> {
      let done = 0;
      for (const row of exportRows(register, days, stationIn(register).zone)) {
        if ((done += 1) % 4096 === 0) report(done / count);
        yield row;
      }
    }
    const rows = counted();
    const isRed = (row: string[]): boolean => row[INK_COLUMN] === 'red';
    const sources = {
      csv: () => inChunks(csvOf(HEADINGS, rows)),
      xlsx: () => xlsxOf({ headings: HEADINGS, widths: WIDTHS, rows, count, isRed }),
      html: () => printedDocument(register, { ...days, nowMs: Date.now() }, report),
    };
    try {
      await pipeline(sources[format](), createWriteStream(out));
      return count;
    } finally {
      rows.return(undefined);
    }
  });
}
