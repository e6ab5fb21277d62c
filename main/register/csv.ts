/** What a spreadsheet would run as a formula, or read as a number that is not the same text. */
const NOT_KEPT = /^(?:[=+\-@\t\r']|0\d+$|\d+[eE]\d+$|\d{16,}$)/;
const NEEDS_QUOTES = /[",\r\n]/;

/** CSV has no types, so such a field gets the apostrophe by which spreadsheets mark text. */
function field(text: string): string {
  const kept = NOT_KEPT.test(text) ? `'${text}` : text;
  return NEEDS_QUOTES.test(kept) ? `"${kept.replaceAll('"', '""')}"` : kept;
}

const lineOf = (row: readonly string[]): string => `${row.map(field).join(',')}\r\n`;

/** The byte-order mark is how Excel knows that Devanagari and Telugu are UTF-8. */
export function* csvOf(headings: readonly string[], rows: Iterable<string[]>): Generator<string> {
  yield `\ufeff${lineOf(headings)}`;
  for (const row of rows) yield lineOf(row);
}
