/** The day's train graph and its table of detention, on A4. */
import type { Drawing, Shape } from '../../preload/contract/timetable.ts';
import { html, type Html } from '../printing/html.ts';
import { originOf, type Paper } from '../printing/paper.ts';
import type { Station } from '../station/station.ts';
import { midnightOf } from './booked.ts';
import { dayTable } from './day-table.ts';
import { drawGraph, sidesOf } from './graph.ts';
import { HOUR_MS, visitsAround, visitsOn } from './visits.ts';

const PART_HOURS = 8;
const ROWS_A_PAGE = 27;

const CSS = `
svg { display: block; width: 100%; font-size: 10px; }
path { fill: none; stroke: #000; }
.minute { stroke: #ccc; stroke-width: 0.4; } .hour { stroke: #777; stroke-width: 0.6; }
.booked { stroke-width: 0.8; stroke-dasharray: 4 3; } .actual { stroke-width: 1.8; }
.time, .number { text-anchor: middle; } .station { text-anchor: end; font-weight: 700; }
.number { font-size: 9px; paint-order: stroke; stroke: #fff; stroke-width: 2.5; }
.caption { display: flex; justify-content: space-between; align-items: baseline; margin-bottom: 1mm; }
.ruled { font-size: 8.5pt; }
.ruled th, .ruled td { padding-block: 0.6mm; white-space: nowrap; }
.ruled td:nth-child(2) { width: 24%; max-width: 0; overflow: hidden; text-overflow: ellipsis; }`;

function shapeOf(shape: Shape): Html {
  if ('d' in shape) return html`<path class="${shape.kind}" d="${shape.d}" />`;
  const { kind, x, y, angle, text } = shape;
  const place = `translate(${x} ${y}) rotate(${angle})`;
  // prettier-ignore
  return html`<text class="${kind}" transform="${place}" y="${kind === 'number' ? -3 : 0}">${text}</text>`;
}

function svgOf({ width, height, shapes }: Drawing): Html {
  return html`<svg viewBox="0 0 ${width} ${height}">${shapes.map(shapeOf)}</svg>`;
}

function inPages<Item>(items: readonly Item[], size: number): Item[][] {
  const count = Math.ceil(items.length / size);
  return Array.from({ length: count }, (_, page) => items.slice(page * size, (page + 1) * size));
}

export function graphPaper(station: Station, day: string): Paper {
  const { settings } = station;
  const visits = visitsAround(station, day);
  const title = `Train graph for ${day}`;
  const caption = (heading: string, words: string): Html =>
    html`<div class="caption">
      <h1>${heading}</h1>
      <p>${words}</p>
    </div>`;
  const parts = [0, 1, 2].map((part) => {
    const fromMs = midnightOf(day, settings.zone) + part * PART_HOURS * HOUR_MS;
    return svgOf(
      drawGraph(visits, settings, { fromMs, hours: PART_HOURS, width: 1000, stripHeight: 194 }),
    );
  });
  const graphs = inPages(parts, sidesOf(settings).length > 1 ? 1 : 3).map(
    (page) => html`${caption(title, 'Broken line: booked. Heavy line: actual.')}${page}`,
  );
  const { headings, rows, totals } = dayTable(visitsOn(station, day, visits), settings);
  const tables = inPages(rows, ROWS_A_PAGE).map(
    // prettier-ignore
    (page) => html`${caption(`Running and detention for ${day}`, totals)}<table class="ruled">
<thead><tr>${headings.map((heading) => html`<th>${heading}</th>`)}</tr></thead>
<tbody>${page.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody></table>`,
  );
  return {
    title,
    orientation: 'landscape',
    origin: originOf(settings),
    pages: [...graphs, ...tables],
    css: CSS,
  };
}
