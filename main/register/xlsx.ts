/** A workbook written as it is read, in which every cell is text. */
import { Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { escaped } from '../printing/html.ts';
import { inChunks } from './chunks.ts';

/** Excel's limit, less the headings. The rest go on further sheets. */
const SHEET_ROWS = 1_048_575;

const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATED = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-';

const FONTS = { plain: '', heading: '<b/>', red: '<b/><i/><color rgb="FFB3000C"/>' };
const STYLES = Object.keys(FONTS);
const TEXT_FORMAT = 49;

export interface Sheet {
  headings: readonly string[];
  /** In characters. */
  widths: readonly number[];
  rows: Iterator<string[]>;
  count: number;
  isRed: (row: string[]) => boolean;
}

/** Excel reads _xHHHH_ as a character's code, and XML cannot hold some characters at all. */
const CODED = /[^\t\n -\ufffd]|_(?=x[\da-f]{4}_)/gi;

function rowOf(cells: readonly string[], style: keyof typeof FONTS, number: number): string {
  const s = STYLES.indexOf(style) + 1;
  const xml = cells.map((cell, column) => {
    if (cell === '') return '';
    const text = escaped(cell).replace(
      CODED,
      (character) => `_x${character.charCodeAt(0).toString(16).padStart(4, '0')}_`,
    );
    const place = String.fromCharCode(65 + column) + number;
    return `<c r="${place}" s="${s}" t="inlineStr"><is><t>${text}</t></is></c>`;
  });
  return `<row r="${number}">${xml.join('')}</row>`;
}

function* sheetOf({ headings, widths, rows, isRed }: Sheet, most: number): Generator<string> {
  const pane = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  const columns = widths.map(
    (width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`,
  );
  yield `${XML}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">${pane}</sheetView>`;
  yield `</sheetViews><cols>${columns.join('')}</cols><sheetData>${rowOf(headings, 'heading', 1)}`;
  for (let written = 0; written < most; written += 1) {
    const next = rows.next();
    if (next.done) break;
    yield rowOf(next.value, isRed(next.value) ? 'red' : 'plain', written + 2);
  }
  yield '</sheetData></worksheet>';
}

function relationships(targets: [type: string, target: string][]): string {
  const each = targets.map(
    ([type, target], at) =>
      `<Relationship Id="r${at + 1}" Type="${RELATED}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

function partsAround(sheets: number[]): Record<string, string> {
  const override = (part: string, type: string): string =>
    `<Override PartName="/xl/${part}.xml" ContentType="${TYPE}officedocument.spreadsheetml.${type}+xml"/>`;
  const fonts = Object.values(FONTS).map(
    (font) => `<font>${font}<sz val="11"/><name val="Calibri"/></font>`,
  );
  const formats = STYLES.map(
    (_, font) =>
      `<xf numFmtId="${TEXT_FORMAT}" fontId="${font}" applyNumberFormat="1" applyFont="1"/>`,
  );
  return {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
      <Default Extension="rels" ContentType="${TYPE}package.relationships+xml"/>
      <Default Extension="xml" ContentType="application/xml"/>
      ${override('workbook', 'sheet.main')}${override('styles', 'styles')}
      ${sheets.map((n) => override(`worksheets/sheet${n}`, 'worksheet')).join('')}</Types>`,
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/_rels/workbook.xml.rels': relationships([
      ...sheets.map((n): [string, string] => ['worksheet', `worksheets/sheet${n}.xml`]),
      ['styles', 'styles.xml'],
    ]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATED}"><sheets>
      ${sheets.map((n) => `<sheet name="Register ${n}" sheetId="${n}" r:id="r${n}"/>`).join('')}
      </sheets></workbook>`,
    'xl/styles.xml': `<styleSheet ${MAIN}><fonts>${fonts.join('')}</fonts>
      <fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
      <borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs>
      <cellXfs><xf numFmtId="0" fontId="0"/>${formats.join('')}</cellXfs>
      <cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
  };
}

export function xlsxOf(sheet: Sheet, sheetRows = SHEET_ROWS): Readable {
  const length = Math.max(1, Math.ceil(sheet.count / sheetRows));
  const sheets = Array.from({ length }, (_, at) => at + 1);
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  for (const [name, xml] of Object.entries(partsAround(sheets))) {
    zip.addBuffer(Buffer.from(XML + xml), name);
  }
  // The zip reads these one after another, so they can share one walk of the rows.
  for (const number of sheets) {
    const part = Readable.from(inChunks(sheetOf(sheet, sheetRows)), { objectMode: false });
    part.on('error', (error) => output.destroy(error));
    zip.addReadStream(part, `xl/worksheets/sheet${number}.xml`, { compressionLevel: 1 });
  }
  zip.end();
  return output;
}
