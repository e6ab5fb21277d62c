/** One printed page of the register: its headings, its rows and its foot. */
import { html, type Html } from '../../printing/html.ts';
import { SIDES, WAYS } from '../columns.ts';
import { LINE_MM } from './measure.ts';
import { CELLS, SIGNATURE_MM, WIDTHS_MM, type Printed } from './rows.ts';

/** What is left of the page's 173 mm for rows. */
export const ROWS_MM = 135;

export const REGISTER_CSS = `
.tsr { display: flex; flex-direction: column; min-height: 172mm; font-size: 7.5pt; line-height: ${LINE_MM}mm; }
.tsr header { display: flex; align-items: baseline; gap: 6mm; height: 7mm; font-size: 9pt; white-space: nowrap; }
.tsr h1 { font-size: 11pt; }
.tsr header :last-child { margin-left: auto; }
.tsr table { table-layout: fixed; }
.tsr th, .tsr td { padding: 0.6mm 0.7mm; border: 0.2mm solid #000; vertical-align: top; overflow-wrap: anywhere; }
.tsr th { padding-inline: 0; font-size: 6.5pt; font-weight: 600; line-height: 2.8mm; vertical-align: middle; background: #eee; }
.tsr .time { text-align: center; }
.tsr .train p:first-child { font-weight: 650; }
.tsr .note { font-size: 6.5pt; }
.tsr s { text-decoration-thickness: 0.15mm; }
.tsr .more td, .tsr .behind td { border-top: hidden; }
.tsr .behind td { color: #333; }
.tsr .signature td { padding-block: 0; border-top: hidden; }
.tsr .signature div { display: flex; align-items: end; justify-content: end; gap: 2mm; height: ${SIGNATURE_MM}mm; padding-bottom: 1mm; }
.tsr .ruled-off td { border-bottom: 0.7mm solid #000; }
.tsr .ruled-off + .signature td { border-top: 0.7mm solid #000; }
.tsr .day-end td { height: 1mm; padding: 0; border-block: hidden; background: #b3000c; }
.tsr .sign { display: inline-block; width: 55mm; border-bottom: 0.2mm dotted #000; }
.tsr footer { display: flex; align-items: end; justify-content: space-between; height: 12mm; margin-top: auto; }
.tsr .hash { font-variant-ligatures: none; font-feature-settings: 'calt' 0; }`;

/** The red line under a date's last train. */
export const DAY_END: Printed = {
  html: html`<tr class="day-end">
    <td colspan="${CELLS + 3}"></td>
  </tr>`,
  heightMm: 1.8,
};

const widths = [
  WIDTHS_MM.train,
  ...Array<number>(CELLS).fill(WIDTHS_MM.cell),
  WIDTHS_MM.remarks,
  WIDTHS_MM.by,
];

const HEADINGS = html`<colgroup>
    ${widths.map((width) => html`<col style="width: ${width}mm" />`)}
  </colgroup>
  <thead>
    <tr>
      <th rowspan="2">Train number and description</th>
      ${WAYS.map((way) => html`<th colspan="6">${SIDES[way].name}</th>`)}
      <th rowspan="2">Obstruct. or cancel</th>
      <th rowspan="2">Remarks</th>
      <th rowspan="2">Station master</th>
    </tr>
    <tr>
      ${WAYS.map((way) => SIDES[way].columns.map(([, heading]) => html`<th>${heading}</th>`))}
    </tr>
  </thead>`;

export interface Sheet {
  section: string;
  date: string;
  rows: readonly Printed[];
  /** As ENTRY:HASH, of the newest entry on the page. */
  closingHash: string;
}

export function sheetOf({ section, date, rows, closingHash }: Sheet): Html {
  return html`<article class="tsr">
    <header>
      <h1>Train Signal Register (T.14)</h1>
      <span>Section ${section}</span><b>${date}</b>
    </header>
    <table>
      ${HEADINGS}
      <tbody>
        ${rows.map((row) => row.html)}
      </tbody>
    </table>
    <footer>
      <div>
        <p>
          <span class="red">Bold italic</span> is red ink. Part of a minute counts as a whole one.
        </p>
        <p>Closing hash <span class="hash">${closingHash}</span></p>
      </div>
      <p>Signature of the station master <span class="sign"></span></p>
    </footer>
  </article>`;
}
