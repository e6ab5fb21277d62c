import { MODES, PASS_MARK, type Debrief } from '../../preload/contract/training.ts';
import { html, type Html, type Part } from '../printing/html.ts';
import type { Paper } from '../printing/paper.ts';
import { WAY_NAMES } from '../procedures/section.ts';
import { tablesOf, type DebriefTable } from './debrief-tables.ts';

/** In lines of a table, leaving room for the signatures. */
const PAGE_LINES = 34;
const HEAD_LINES = 7;
const LINE_CHARACTERS = 58;

const CSS = `
h2 { margin: 4mm 0 1.5mm; }
.facts { margin: 2mm 0; } .facts th { width: 25mm; text-align: left; }
.ruled td:first-child { width: 22mm; }
.signed { display: flex; gap: 20mm; margin-top: 14mm; }
.signed p { flex: 1; border-top: 0.2mm solid #000; }`;

// prettier-ignore
const tableOf = ({ name, columns }: DebriefTable, rows: string[][]): Html => html`<h2>${name}</h2>
<table class="ruled"><thead><tr>${columns.map((name) => html`<th>${name}</th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody></table>`;

// prettier-ignore
const headOf = (debrief: Debrief): Html => html`<h1>Debrief: ${debrief.title}</h1>
<table class="facts">
<tr><th>Trainee</th><td>${debrief.trainee}</td></tr>
<tr><th>Taken</th><td>${debrief.takenAt}, ${MODES[debrief.mode].toLowerCase()}</td></tr>
<tr><th>Setting</th><td>${debrief.setting}</td></tr>
<tr><th>Result</th><td><b>${debrief.passed ? 'Passed' : 'Not passed'}</b>${debrief.slips.length === 0 && ', with no slips'}</td></tr>
</table><p>${PASS_MARK}</p>`;

export function debriefPaper(debrief: Debrief): Paper {
  let page: Part[] = [headOf(debrief)];
  const pages = [page];
  let lines = HEAD_LINES;
  for (const table of tablesOf(debrief)) {
    let rows: string[][] = [];
    lines += 3;
    for (const row of table.rows) {
      const needs = Math.ceil(Math.max(...row.map(({ length }) => length)) / LINE_CHARACTERS);
      if (lines + needs > PAGE_LINES) {
        page.push(rows.length > 0 && tableOf(table, rows));
        pages.push((page = []));
        [rows, lines] = [[], 3];
      }
      rows.push(row);
      lines += needs;
    }
    page.push(tableOf(table, rows));
  }
  page.push(
    html`<div class="signed">
      <p>Trainee</p>
      <p>Instructor</p>
    </div>`,
  );
  return {
    title: `Debrief of ${debrief.trainee}`,
    orientation: 'portrait',
    origin: { station: 'Training', wayOfWorking: WAY_NAMES.practice },
    pages: pages.map((parts) => html`${parts}`),
    css: CSS,
  };
}
