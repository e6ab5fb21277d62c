/** A workbook's cells as text, read as a stream so that rows keep their numbers and memory is bounded. */
import { SaxesParser } from 'saxes';
import { DAY_S } from '../model.ts';
import { checkCount, LIMITS } from './limits.ts';
import { tidy, type Row } from './reading.ts';
import type { Zip } from './zip.ts';

export const WORKBOOK = 'xl/workbook.xml';

export interface Sheet {
  name: string;
  rows: () => Promise<Row[]>;
}

type Attributes = Record<string, string | undefined>;

interface Walker {
  open?: (tag: string, attributes: Attributes) => void;
  /** `text` is what stood directly before the closing tag. */
  close?: (tag: string, text: string) => void;
}

interface Workbook {
  strings: string[];
  /** For each cell style, whether it shows a date or a time. */
  showsTime: boolean[];
  /** Of day 0. */
  epochMs: number;
}

/** Excel's own date and time formats, which a file names by number alone. */
const BUILT_IN_TIME = /^(1[4-9]|2[0-2]|4[5-7])$/;
/** Between a time and this, a number in a time's format was typed as 905 or 9.05. */
const FIRST_REAL_DAY = 10_000;
const LAST_REAL_DAY = 100_000;

async function walk(zip: Zip, name: string, { open, close }: Walker): Promise<void> {
  const local = (tag: string): string => tag.slice(tag.indexOf(':') + 1);
  const parser = new SaxesParser({ fileName: name, xmlns: false });
  let text = '';
  parser.on('opentag', (tag) => {
    text = '';
    open?.(local(tag.name), tag.attributes);
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', (tag) => close?.(local(tag.name), text));
  const stream = await zip.read(name);
  if (!stream) return;
  const decoder = new TextDecoder();
  for await (const chunk of stream) parser.write(decoder.decode(chunk as Buffer, { stream: true }));
  parser.close();
}

function unescaped(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/g, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}

async function sharedStrings(zip: Zip): Promise<string[]> {
  const strings: string[] = [];
  let runs: string[] = [];
  await walk(zip, 'xl/sharedstrings.xml', {
    close: (tag, text) => {
      if (tag === 't') runs.push(text);
      // A phonetic guide is no part of the text.
      if (tag === 'rPh') runs.pop();
      if (tag !== 'si') return;
      strings.push(runs.join(''));
      runs = [];
    },
  });
  return strings;
}

async function timeStyles(zip: Zip): Promise<boolean[]> {
  const formats = new Map<string, string>();
  const styles: boolean[] = [];
  let inCellStyles = false;
  await walk(zip, 'xl/styles.xml', {
    open: (tag, { numFmtId = '', formatCode = '' }) => {
      if (tag === 'numFmt') formats.set(numFmtId, formatCode.replace(/"[^"]*"|\\.|\[[^\]]*]/g, ''));
      if (tag === 'cellXfs') inCellStyles = true;
      if (tag !== 'xf' || !inCellStyles) return;
      const format = formats.get(numFmtId);
      styles.push(format === undefined ? BUILT_IN_TIME.test(numFmtId) : /[dhmy]/i.test(format));
    },
    close: (tag) => void (inCellStyles &&= tag !== 'cellXfs'),
  });
  return styles;
}

function textOf(value: string, { t = 'n', s = '0' }: Attributes, book: Workbook): string {
  if (t === 's') return book.strings[Number(value)] ?? '';
  const number = Number(value);
  if (t !== 'n' || value === '' || !Number.isFinite(number)) return value;
  const isTime = number >= 0 && number < 2;
  const isDate = number >= FIRST_REAL_DAY && number < LAST_REAL_DAY;
  if (!book.showsTime[Number(s)] || !(isTime || isDate)) return String(+number.toPrecision(15));
  const stamp = new Date(book.epochMs + Math.round(number * DAY_S) * 1000).toISOString();
  return stamp.slice(isTime ? 11 : 0, 19);
}

function columnOf(reference: string): number {
  const letters = reference.replace(/\d+$/, '').split('');
  return letters.reduce((sum, letter) => sum * 26 + Number.parseInt(letter, 36) - 9, 0) - 1;
}

async function rowsOf(zip: Zip, part: string, book: Workbook): Promise<Row[]> {
  const rows: Row[] = [];
  let row: Row = { line: 0, cells: [] };
  let cell: Attributes = {};
  let column = -1;
  let value = '';
  await walk(zip, part, {
    open: (tag, attributes) => {
      if (tag === 'row') {
        row = { line: Number(attributes.r ?? row.line + 1), cells: [] };
        column = -1;
      } else if (tag === 'c') {
        cell = attributes;
        column = cell.r ? columnOf(cell.r) : column + 1;
        value = '';
      }
    },
    close: (tag, text) => {
      if (tag === 'v' || tag === 't') value += text;
      if (tag === 'c' && value !== '' && column < LIMITS.columns) {
        row.cells[column] = tidy(unescaped(textOf(value, cell, book)));
      }
      if (tag !== 'row' || !row.cells.some(Boolean)) return;
      rows.push({ line: row.line, cells: Array.from(row.cells, (each) => each ?? '') });
      checkCount('rows', rows.length, LIMITS.rows);
    },
  });
  return rows;
}

/** The sheets that are not hidden. */
export async function sheetsOf(zip: Zip): Promise<Sheet[]> {
  zip.checkUnpackedSize(LIMITS.unpackedWorkbookBytes);
  const book: Workbook = {
    strings: await sharedStrings(zip),
    showsTime: await timeStyles(zip),
    epochMs: Date.UTC(1899, 11, 30),
  };
  const parts = new Map<string | undefined, string>();
  await walk(zip, 'xl/_rels/workbook.xml.rels', {
    open: (_, { Id, Target = '' }) =>
      void parts.set(Id, (Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`).toLowerCase()),
  });
  const sheets: Sheet[] = [];
  await walk(zip, WORKBOOK, {
    open: (tag, { date1904, name = '', state = 'visible', ...rest }) => {
      if (date1904 === '1' || date1904 === 'true') book.epochMs = Date.UTC(1904, 0, 1);
      if (tag !== 'sheet' || state !== 'visible') return;
      const part = parts.get(Object.entries(rest).find(([key]) => key.endsWith(':id'))?.[1]);
      if (part) sheets.push({ name: tidy(name), rows: () => rowsOf(zip, part, book) });
    },
  });
  return sheets;
}
