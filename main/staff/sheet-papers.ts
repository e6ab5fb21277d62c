/** Private number sheets on A4, in the specimen's four columns of twelve. */
import {
  SHEET_NUMBERS,
  SHEET_ROWS,
  type SheetView,
} from '../../preload/contract/private-numbers.ts';
import { html, type Html } from '../printing/html.ts';
import { originOf, type Paper } from '../printing/paper.ts';
import type { StationSettings } from '../procedures/section.ts';
import { dayOf, printedTime } from '../register/time.ts';
import type { Station } from '../station/station.ts';
import { sheetOfNumbers } from './sheets.ts';

const PAPER_SHEETS = 'pn-paper-sheets';
const COLUMNS = SHEET_NUMBERS / SHEET_ROWS;

const CSS = `
.sheet { table-layout: fixed; margin: 3mm 0 9mm; font-size: 7.5pt; line-height: 1.15; }
.sheet td { height: 11mm; padding-block: 0; }
.sheet .pn { width: 11mm; border-left-width: 0.6mm; text-align: center; }
.sheet td.pn { font-size: 13pt; font-weight: 700; }
.sheet s { text-decoration-thickness: 0.15mm; }
.signatures { display: flex; justify-content: space-between; }`;

interface Place {
  pn: Html | string;
  use: Html | string;
}

function sheetPaper(
  settings: StationSettings,
  title: string,
  says: string,
  placeAt: (index: number) => Place,
): Paper {
  const across = (cell: (column: number) => Html): Html[] =>
    Array.from({ length: COLUMNS }, (_, column) => cell(column));
  const rows = Array.from({ length: SHEET_ROWS }, (_, row) => {
    const cells = across((column) => {
      const { pn, use } = placeAt(column * SHEET_ROWS + row);
      return html`<td class="pn">${pn}</td>
        <td>${use}</td>`;
    });
    return html`<tr>
      ${cells}
    </tr>`;
  });
  const page = html`<h1>${title}</h1>
    <p>${says}</p>
    <table class="ruled sheet">
      <tr>
        ${across(
          () =>
            html`<th class="pn">PN</th>
              <th>Date and train</th>`,
        )}
      </tr>
      ${rows}
    </table>
    <p class="signatures">
      <span>Station master ______________________________</span>
      <span>Traffic inspector ______________________________</span>
    </p>`;
  return { title, orientation: 'landscape', origin: originOf(settings), pages: [page], css: CSS };
}

/** The record of one of the console's sheets. Its unused places are blank. */
export function usedSheetPaper(settings: StationSettings, sheet: SheetView): Paper {
  const { zone } = settings;
  const says = sheet.withdrawn
    ? `The rest of this sheet is cancelled: ${sheet.withdrawn}`
    : `${sheet.struck.length} of ${SHEET_NUMBERS} numbers are struck through. The others are not shown.`;
  return sheetPaper(settings, `Private number sheet ${sheet.serial}`, says, (index) => {
    const struck = sheet.struck[index];
    if (!struck) return { pn: '', use: '' };
    const { pn, atMs, note, cancelled, by } = struck;
    const what = cancelled ? `Cancelled: ${note} (${by ?? 'nobody on duty'})` : note;
    return {
      pn: html`<s>${pn}</s>`,
      use: html`${dayOf(atMs, zone)} ${printedTime(atMs, zone)}<br />${what}`,
    };
  });
}

/** Its numbers are kept nowhere: the paper is the only copy. */
export function issueOnPaper(station: Station, by: string): Paper {
  const { register, settings, clock } = station;
  const count = (register.document<number>(PAPER_SHEETS) ?? 0) + 1;
  const title = `Private number sheet P${count}`;
  station.record({ kind: 'private-number', by, text: `${title} issued on paper by ${by}` }, () =>
    register.saveDocument(PAPER_SHEETS, count),
  );
  const numbers = sheetOfNumbers();
  const says = `Issued by ${by} on ${dayOf(clock.wallMs(), settings.zone)}. Keep it locked up. Use it down each column, and strike each number through.`;
  return sheetPaper(settings, title, says, (index) => ({ pn: numbers[index] ?? '', use: '' }));
}
