/** Finding a table's header, and what each column holds. */
import { FIELD_NAMES, FIELDS, type Field } from './fields.ts';
import { quoted, type Findings, type Layout, type ReadOptions, type Row } from './reading.ts';

const HEADER_WITHIN_ROWS = 50;

const ARR = 'arr|arrv|arrl|arrive|arrives|arrival|arrivals';
const DEP = 'dep|dept|depart|departs|departure|departures';
const BEFORE = 'from|prev|previous|rear|last';
const AFTER = 'to|next|advance|ahead';
const STATION = 'station|stn|stop';
const timeHere = (words: string): string =>
  `(timeof)?(sch|sched|scheduled|booked|wtt|planned)?(${words})(time|tm|at)?(hrs|hhmm|ist)?`;
const timeThere = (words: string, side: string): string =>
  `(${words})(time)?(at)?(${side})(${STATION})?|(${side})(${STATION})?(${words})(time)?`;

/** Each field's usual names, run together in lower case. An earlier pattern is preferred. */
const USUAL_NAMES: Record<Field, string[]> = {
  train: [
    '(train|trn|tr|t)(no|nos|num|nbr|number|id|code)(andname|name)?|(गाड़ी|गाडी|ट्रेन)(संख्या|सं|नंबर)',
    'trains?|trn|tripshortname',
    'number|tripid|service(no|number)?',
    'no',
  ],
  arrival: [`${timeHere(ARR)}|sta|आगमन(समय)?`, 'eta|a|in|timein'],
  departure: [`${timeHere(DEP)}|std|प्रस्थान(समय)?`, 'etd|d|out|timeout', 'time|passing(time)?'],
  days: [
    '(running|run|service|operating|week)?days(of)?(the)?(run|running|service|operation|week)?|runs(on)?|running(on|day)?|frequency|freq|dayof(the)?(week|run)|दिन',
    'day',
  ],
  name: ['(train|trn)name|nameof(the)?train|(गाड़ी|गाडी|ट्रेन)(का)?नाम', 'name', 'train'],
  type: ['(train)?(type|class|category|kind)|typeoftrain', 'description'],
  from: [`(coming|comes|arrives)?(${BEFORE})(${STATION})?(code)?|${STATION}inrear`],
  left: [timeThere(DEP, BEFORE)],
  to: [`(going|goes)?(${AFTER})(${STATION})?(code)?|${STATION}inadvance|towards`],
  reaches: [timeThere(ARR, AFTER)],
  direction: ['direction|dir|dirn|up(or)?(dn|down)'],
  station: [`(${STATION})(code|id)|स्टेशन`, STATION, `(${STATION})name`],
  origin: [`(origin|source|src|originating)(${STATION})?(code)?`],
  destination: [`(destination|dest|dstn|terminating)(${STATION})?(code)?`],
  run: ['(total)?(distance|dist|kms?)|lengthofrun|runkms?'],
  date: ['(running|run|service)?date'],
  first: ['(valid|effective|runs)from|(from|start|first)date|wef'],
  last: ['(valid|effective|runs)(to|till|until|upto)|(to|end|last)date'],
};

const PATTERNS = FIELDS.map((field) => ({
  field,
  patterns: USUAL_NAMES[field].map((names) => new RegExp(`^(${names.normalize('NFKC')})$`)),
}));

function keyOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/\(.*?\)|\[.*?]/g, '')
    .replace(/#/g, 'no')
    .replace(/[^\p{L}\p{M}\p{N}]/gu, '');
}

/** Every column that could hold each field. */
function recognise(headings: readonly string[]): Map<Field, number[]> {
  const keys = headings.map((heading) => keyOf(heading.slice(0, 100)));
  const found = new Map<Field, number[]>();
  for (const { field, patterns } of PATTERNS) {
    const taken = [...found.values()].flat();
    const columns = patterns
      .map((pattern) =>
        keys.flatMap((key, column) => (pattern.test(key) && !taken.includes(column) ? column : [])),
      )
      .find((fitting) => fitting.length > 0);
    if (columns) found.set(field, columns);
  }
  return found;
}

const looksLikeData = ({ cells }: Row): boolean =>
  cells.some((cell) => /^(\d{1,2}[:.]\d\d(:\d\d)?|\d{4,5})$/.test(cell));

/** How many fields a row names, if it may be the header. */
export function headerScore(row: Row): number {
  const { size } = recognise(row.cells);
  return size < 2 || looksLikeData(row) ? 0 : size;
}

/** Null if no row names the columns in the usual way. */
export function knownHeader(rows: readonly Row[]): Row | null {
  const scores = rows.slice(0, HEADER_WITHIN_ROWS).map(headerScore);
  const best = Math.max(0, ...scores);
  return best > 0 ? (rows[scores.indexOf(best)] as Row) : null;
}

function headerLineOf(rows: readonly Row[]): number {
  const firstData = rows.findIndex(looksLikeData);
  return (knownHeader(rows) ?? rows[firstData < 0 ? 0 : firstData - 1])?.line ?? 0;
}

function chosenColumn(choice: string, headings: readonly string[]): number {
  if (/^\d+$/.test(choice)) return Number(choice) <= headings.length ? Number(choice) - 1 : -1;
  return headings.findIndex((heading) => heading.toLowerCase() === choice.toLowerCase());
}

export function layoutOf(
  rows: readonly Row[],
  { headerLine = headerLineOf(rows), columns: chosen = {} }: ReadOptions,
  findings: Findings,
): Omit<Layout, 'sheet' | 'sheets'> {
  const header = rows.find(({ line }) => line === headerLine)?.cells ?? [];
  const body = rows.filter(({ line }) => line > headerLine).slice(0, HEADER_WITHIN_ROWS);
  const width = Math.max(header.length, ...body.map(({ cells }) => cells.length));
  const headings = Array.from({ length: width }, (_, column) => header[column] ?? '');
  const columns: Layout['columns'] = {};
  for (const field of FIELDS.filter((each) => chosen[each])) {
    const choice = chosen[field] as string;
    const column = chosenColumn(choice, headings);
    if (column >= 0) columns[field] = column;
    else findings.problem(`There is no column ${quoted(choice)} for ${FIELD_NAMES[field]}.`);
  }
  const taken = Object.values(columns);
  // A bare "Day" of numbers counts the days of a journey, not of the week.
  const countsDays = (column: number): boolean =>
    keyOf(headings[column] as string) === 'day' &&
    body.every(({ cells }) => /^\d?$/.test(cells[column] ?? ''));
  for (const [field, fitting] of recognise(headings)) {
    const free = fitting.filter((column) => !taken.includes(column) && !countsDays(column));
    if (chosen[field] !== undefined || free.length === 0) continue;
    if (free.length === 1) columns[field] = free[0];
    else {
      const numbers = free.map((column) => column + 1).join(' and ');
      findings.problem(
        `Line ${headerLine}: columns ${numbers} could each be ${FIELD_NAMES[field]}. Choose one.`,
      );
    }
  }
  return { headerLine, headings, columns };
}
