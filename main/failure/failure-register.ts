/** The failure register, read out of the Train Signal Register. */
import type { Days, FailureLine } from '../../preload/contract/failure.ts';
import { html } from '../printing/html.ts';
import { originOf, type Paper } from '../printing/paper.ts';
import { BY_OTHER_STATION } from '../procedures/failures.ts';
import type { RegisterEntry } from '../register/entry.ts';
import type { Station } from '../station/station.ts';
import { dateAndTime, factIn, MOST_LISTED, neighbourNames } from './issued.ts';

const ROWS_A_PAGE = 7;

/** A slip that was taken back is struck through in the register, and is no failure. */
const STANDS = `seq NOT IN (SELECT json_extract(detail, '$.of') FROM entries
  WHERE kind = 'correction' AND json_extract(detail, '$.field') = 'struck')`;

export function durationInWords(ms: number): string {
  const minutes = Math.max(0, Math.ceil(ms / 60_000));
  const parts = { d: Math.floor(minutes / 1440), h: Math.floor(minutes / 60) % 24 };
  const large = Object.entries(parts).filter(([, count]) => count > 0);
  return [...large.map(([unit, count]) => `${count} ${unit}`), `${minutes % 60} min`].join(' ');
}

/** What follows the colon of a hand-ticked entry is what the SM typed. */
const typedIn = (text: string): string => text.slice(text.indexOf(': ') + 2);

function ofSuspension(
  station: Station,
  start: RegisterEntry,
): Omit<FailureLine, 'seq' | 'neighbour' | 'failed'> {
  const { register, settings, clock } = station;
  const end = register
    .sql<RegisterEntry>(
      `SELECT * FROM entries INDEXED BY entries_by_kind
       WHERE kind = 'instrument-restored' AND section = ? AND seq > ? AND ${STANDS}
       ORDER BY seq LIMIT 1`,
    )
    .get(start.section, start.seq);
  const facts = register
    .sql<RegisterEntry>(
      `SELECT * FROM entries WHERE seq BETWEEN ? AND ? AND section = ?
       AND +kind IN ('suspended', 'confirmed', 'telephone', 'ticket') AND ${STANDS} ORDER BY seq`,
    )
    .all(start.seq, end?.seq ?? Number.MAX_SAFE_INTEGER, start.section)
    .map(factIn);
  const ticked = (what: string): string[] =>
    facts.flatMap((fact) =>
      fact.kind === 'confirmed' && fact.what === what ? typedIn(fact.text) : [],
    );
  const words = facts.flatMap((fact) => (fact.kind === 'telephone' ? fact.words : []));
  const causes = [
    ...facts.flatMap((fact) =>
      fact.kind === 'suspended' ? [fact.cause, fact.detail ?? []].flat() : [],
    ),
    ...words.flatMap((each) => (each.what === 'introduce' ? each.cause : [])),
  ].filter((cause) => cause !== BY_OTHER_STATION);
  const [certifier] = ticked('certificate');
  const by = certifier ? `on the certificate of ${certifier}` : 'by the SMs';
  const duration = durationInWords((end?.atMs ?? clock.wallMs()) - start.atMs);
  return {
    cause: [...new Set(causes)].join('. ') || BY_OTHER_STATION,
    told: [...new Set(ticked('suspension-told'))].join('; '),
    messages: words.flatMap((each) => ('number' in each && each.number) || []).join(', '),
    tickets: facts.filter(({ kind }) => kind === 'ticket').length,
    restored: end ? `${dateAndTime(end.atMs, settings.zone)}, ${by}` : 'Still suspended',
    duration: end ? duration : `${duration} so far`,
  };
}

function ofSignal({ text }: RegisterEntry): ReturnType<typeof ofSuspension> {
  const cause = text.slice(0, text.indexOf('.'));
  const tickets = Number(cause.startsWith('Last Stop Signal'));
  return {
    cause,
    told: typedIn(text),
    messages: '',
    tickets,
    restored: 'No suspension',
    duration: '',
  };
}

/** Those that began in these days or ran into them. Newest first, and one more than a list holds. */
export function failuresIn(station: Station, { from, to }: Days): FailureLine[] {
  const { register, settings } = station;
  const neighbourOf = neighbourNames(register);
  return register
    .sql<RegisterEntry>(
      `SELECT * FROM entries AS start WHERE kind = 'suspended' AND ${STANDS}
       AND day <= @to AND (day >= @from
         OR NOT EXISTS (SELECT 1 FROM entries INDEXED BY entries_by_kind
           WHERE kind = 'instrument-restored' AND day < @from
           AND section = start.section AND seq > start.seq AND ${STANDS}))
       UNION ALL
       SELECT * FROM entries WHERE kind = 'confirmed' AND day BETWEEN @from AND @to
         AND json_extract(detail, '$.what') = 'signal-reported' AND ${STANDS}
       ORDER BY seq DESC LIMIT @most`,
    )
    .all({ from, to, most: MOST_LISTED + 1 })
    .map((entry) => ({
      seq: entry.seq,
      neighbour: neighbourOf(entry.section),
      failed: dateAndTime(entry.atMs, settings.zone),
      ...(entry.kind === 'suspended' ? ofSuspension(station, entry) : ofSignal(entry)),
    }));
}

export function failureRegisterPaper(station: Station, days: Days): Paper {
  const found = failuresIn(station, days);
  const lines = found.slice(0, MOST_LISTED).reverse();
  const title = `Failure register, ${days.from} to ${days.to}`;
  const pages = Array.from(
    { length: Math.max(1, Math.ceil(lines.length / ROWS_A_PAGE)) },
    (_, page) => lines.slice(page * ROWS_A_PAGE, (page + 1) * ROWS_A_PAGE),
  );
  return {
    title,
    orientation: 'landscape',
    origin: originOf(station.settings),
    css: 'h1 { margin-bottom: 3mm } .ruled td { vertical-align: top } .ruled th, .ruled td:not(.wide) { white-space: nowrap } .signed { margin-top: 12mm; text-align: right }',
    // prettier-ignore
    pages: pages.map((rows) => html`<h1>${title}</h1>
${found.length > MOST_LISTED && html`<p>Only the latest ${MOST_LISTED} are here: print fewer days for the rest.</p>`}
<table class="ruled"><thead><tr><th>Failed</th><th>Section to</th><th>Cause</th><th>Told</th><th>Messages</th><th>Tickets</th><th>Restored</th><th>Duration</th></tr></thead>
<tbody>${rows.map((row) => html`<tr><td>${row.failed}</td><td>${row.neighbour}</td><td class="wide">${row.cause}</td><td class="wide">${row.told}</td><td class="wide">${row.messages}</td><td>${row.tickets}</td><td class="wide">${row.restored}</td><td>${row.duration}</td></tr>`)}
${rows.length === 0 && html`<tr><td colspan="8">No failure in these days.</td></tr>`}</tbody></table>
<p class="signed">Station Master ______________________ &emsp; Signal Inspector ______________________</p>`),
  };
}
