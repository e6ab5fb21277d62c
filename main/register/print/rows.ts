/** The lines of a page as rows of its printed table, each with its height. */
import type {
  Cell,
  EntryView,
  NoteLine,
  TrainRow,
  Version,
} from '../../../preload/contract/register.ts';
import { html, type Html, type Part } from '../../printing/html.ts';
import { SIDES, WAYS } from '../columns.ts';
import { heightMm, LINE_MM } from './measure.ts';

export const WIDTHS_MM = { train: 22, cell: 12.5, remarks: 66, by: 26.5 };
export const CELLS = 13;
const ACROSS_MM = CELLS * WIDTHS_MM.cell + WIDTHS_MM.remarks;
/** A cell's padding and rule, both sides together. */
const EDGES_MM = { across: 1.8, down: 1.6 };
/** Remarks past this go across the page, under the row. */
const MOST_REMARKS_MM = 40;
export const SIGNATURE_MM = 9;

export interface Printed {
  html: Html;
  heightMm: number;
}

/** One paragraph in a cell. */
interface Words {
  plain: string;
  html: Html;
}

function words(plain: string, style: string | false = '', marked: Part = plain): Words {
  return { plain, html: html`<p class="${style}">${marked}</p>` };
}

const versionOf = ({ text, struck }: Version): Html =>
  struck ? html`<s>${text}</s>` : html`${text}`;

/** The right value stands above the one struck through (G.R. 14.07). */
function stacked(versions: readonly Version[], red: boolean): Words[] {
  return [...versions].reverse().map((each) => words(each.text, red && 'red', versionOf(each)));
}

function cell(paragraphs: readonly Words[], widthMm: number, style = '', span = 1): Printed {
  const roomMm = widthMm - EDGES_MM.across;
  return {
    html: html`<td class="${style}" colspan="${span}">${paragraphs.map((each) => each.html)}</td>`,
    heightMm: paragraphs.reduce((sum, { plain }) => sum + heightMm(plain, roomMm), 0),
  };
}

function row(cells: readonly Printed[], style = ''): Printed {
  return {
    html: html`<tr class="${style}">
      ${cells.map((each) => each.html)}
    </tr>`,
    heightMm: Math.max(LINE_MM, ...cells.map((each) => each.heightMm)) + EDGES_MM.down,
  };
}

function timeCell(filled: Cell | undefined): Printed {
  const note = filled?.note ? [words(filled.note, 'note')] : [];
  const versions = filled ? stacked(filled.versions, filled.red) : [];
  return cell([...versions, ...note], WIDTHS_MM.cell, 'time');
}

function remarkOf({ kind, time, text, late, red, by }: EntryView): Words[] {
  const signed = ['correction', 'remark', 'late-entry'].includes(kind) && by;
  const after = [late, signed].filter(Boolean).join(', ');
  return [...text].reverse().map((version, at) => {
    const opening = at === 0 ? `${time.at(-1)?.text ?? ''} ` : '';
    const closing = at === 0 && after ? ` (${after})` : '';
    const marked = [opening, versionOf(version), closing];
    return words(opening + version.text + closing, red && 'red', marked);
  });
}

/** Each paragraph is a row, so that no row is ever taller than a page. */
function across(
  paragraph: Words,
  first: Words[] = [],
  last: Words[] = [],
  style = 'more',
): Printed {
  const middle = cell([paragraph], ACROSS_MM, '', CELLS + 1);
  return row([cell(first, WIDTHS_MM.train), middle, cell(last, WIDTHS_MM.by)], style);
}

export function printedTrain(line: TrainRow): Printed[] {
  const remarks = line.remarks.flatMap(remarkOf);
  const inColumn = (count: number): Printed => cell(remarks.slice(0, count), WIDTHS_MM.remarks);
  let fitting = 0;
  while (fitting < remarks.length && inColumn(fitting + 1).heightMm <= MOST_REMARKS_MM)
    fitting += 1;
  const description = line.description ? [words(line.description, line.red && 'red')] : [];
  const cells = [
    cell([...stacked(line.train, line.red), ...description], WIDTHS_MM.train, 'train'),
    ...WAYS.flatMap((way) =>
      SIDES[way].columns.map(([column]) =>
        timeCell(way === line.way ? line.cells[column] : undefined),
      ),
    ),
    timeCell(line.cells.stopped),
    inColumn(fitting),
    cell(
      line.by.map((name) => words(name)),
      WIDTHS_MM.by,
    ),
  ];
  return [row(cells), ...remarks.slice(fitting).map((remark) => across(remark))];
}

export function printedEntry(entry: EntryView, style = ''): Printed[] {
  const time = [
    ...stacked(entry.time, entry.red),
    ...(entry.late ? [words(entry.late, 'note')] : []),
  ];
  const by = entry.by ? [words(entry.by)] : [];
  const corrections = entry.corrections.map((text) => words(text));
  return [...stacked(entry.text, entry.red), ...corrections].map((paragraph, at) =>
    at === 0 ? across(paragraph, time, by, style) : across(paragraph),
  );
}

function signature(name: string, style: string): Printed {
  const signs = name && html`<span>${name}</span><span class="sign"></span>`;
  return {
    html: html`<tr class="signature ${style}">
      <td colspan="${CELLS + 3}"><div>${signs}</div></td>
    </tr>`,
    heightMm: SIGNATURE_MM + 0.8,
  };
}

export function printedNote({ entry, signatures }: NoteLine): Printed[] {
  const signed = signatures.flatMap((name, at) =>
    name ? signature(name, at === 0 && signatures.length > 1 ? 'ruled-off' : '') : [],
  );
  return [...printedEntry(entry), ...signed];
}
