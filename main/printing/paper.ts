/** A self-contained A4 document, the same in a preview, a PDF, a printer and an exported file. */
import { WAY_NAMES, type Section, type StationSettings } from '../procedures/section.ts';
import { fontFaces } from './fonts.ts';
import { escaped, html, type Html } from './html.ts';

export interface Paper {
  /** Names the preview, the print job and the saved file. */
  title: string;
  orientation: 'portrait' | 'landscape';
  /** Heads every page: make it with `originOf`. */
  origin: Origin;
  /** Each starts a page, with room for 190 x 260 mm upright or 277 x 173 mm on its side. */
  pages: (Html | Page)[];
  /** The project's own rules, never a user's text. */
  css?: string;
}

/** A page whose origin is not the whole paper's. */
export interface Page {
  content: Html;
  origin: Origin;
}

export interface Origin {
  station: string;
  wayOfWorking: string;
}

/** Give the section where the paper is about one alone. */
export function originOf(
  station: StationSettings,
  section?: Pick<Section, 'wayOfWorking'>,
): Origin {
  const sections = section ? [section] : station.sections;
  const ways = new Set(sections.map(({ wayOfWorking }) => WAY_NAMES[wayOfWorking]));
  return { station: `${station.name} (${station.code})`, wayOfWorking: [...ways].join(', ') };
}

const SIZES_MM = { portrait: [190, 276], landscape: [277, 189] };

const CSS = `
* { box-sizing: border-box; }
html { font: 10pt/1.35 Inter, Devanagari, Telugu, sans-serif; font-variant-numeric: tabular-nums;
  text-rendering: geometricPrecision; color: #000; -webkit-print-color-adjust: exact; print-color-adjust: exact; }
body, h1, h2, h3, p { margin: 0; }
h1 { font-size: 14pt; } h2 { font-size: 11.5pt; } h3 { font-size: 10pt; }
table { width: 100%; border-collapse: collapse; }
tr { break-inside: avoid; }
.ruled th, .ruled td { padding: 1mm 1.5mm; border: 0.2mm solid #000; text-align: left; overflow-wrap: anywhere; }
.red { color: #b3000c; font-weight: 700; font-style: italic; }
.page { table-layout: fixed; }
.page + .page { break-before: page; }
.page > * > tr { break-inside: auto; }
.page > * > tr > td { padding: 0; vertical-align: top; }
.page-head, .page-foot { display: flex; justify-content: space-between; gap: 6mm; height: 8mm;
  font-size: 8.5pt; white-space: nowrap; }
.page-foot { align-items: end; }
@media screen {
  html { background: #59616b; }
  .page { margin: 4mm auto; border: 8mm solid #fff; border-collapse: separate; border-spacing: 0;
    box-sizing: content-box; background: #fff; }
}`;

/** All that comes before the first page. */
export function openingOf({
  title,
  orientation,
  css = '',
}: Omit<Paper, 'pages' | 'origin'>): string {
  const [width, height] = SIZES_MM[orientation];
  return `<!doctype html>
<html lang="en-IN"><head><meta charset="utf-8"><title>${escaped(title)}</title><style>
${fontFaces()}
@page { size: A4 ${orientation}; margin: 10mm; }
.page.page { width: ${width}mm; height: ${height}mm; }${CSS}
${css}
</style></head><body>\n`;
}

/** It is a table so that its head and foot repeat if the content runs over. */
export function pageOf(
  paper: Omit<Paper, 'pages'>,
  page: Html | Page,
  number: number,
  of: number,
): string {
  const { content, origin } = 'content' in page ? page : { content: page, origin: paper.origin };
  // prettier-ignore
  return html`<table class="page" role="presentation">
<thead><tr><td style="height: 8mm"><div class="page-head"><b>${origin.station}</b> <b>Way of working: ${origin.wayOfWorking}</b></div></td></tr></thead>
<tbody><tr><td>${content}</td></tr></tbody>
<tfoot><tr><td style="height: 8mm"><div class="page-foot"><span>${paper.title}</span> <span>Page ${number} of ${of}</span></div></td></tr></tfoot>
</table>\n`.markup;
}

export function documentOf(paper: Paper): string {
  const numbered = paper.pages.map((page, at, { length }) => pageOf(paper, page, at + 1, length));
  return openingOf(paper) + numbered.join('');
}
