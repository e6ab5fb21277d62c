/** Times of day, as people and spreadsheets write them. */
import { DAY_S } from '../model.ts';
import { BadRow, quoted } from './reading.ts';

/** What a bare 0.5, 9.5 or 9 means can be told only from the table's other times. */
export type TimeStyle = 'fractions' | 'dotted' | 'digits' | 'unknown';

const FRACTION = /^([01]|\d{5})[.,]\d{3,}$|^0[.,][6-9]\d$|^\d[.,]\d+e-\d+$/i;
const STYLES: readonly [TimeStyle, RegExp][] = [
  ['fractions', FRACTION],
  ['dotted', /^(\d\d|[1-9])[.,]\d\d$/],
  ['digits', /^\d{3,4}$/],
];

const DATE_IN_FRONT = /^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}[ t](?=\d)/;
const CLOCK = /^(\d{1,2}) ?[:.,h -] ?(\d\d)(?:[:.](\d\d)(?:\.\d+z?|z)?| ?(1⁄2))?$/;

export function timeStyleOf(cells: readonly string[]): TimeStyle {
  const seen = STYLES.filter(([, pattern]) => cells.some((cell) => pattern.test(cell)));
  return seen.length === 1 ? (seen[0]?.[0] as TimeStyle) : 'unknown';
}

function fractionS(text: string): number {
  const days = Number(text.replace(',', '.'));
  return Math.round(((days < 2 ? days : days % 1) * DAY_S) / 60) * 60;
}

/** As H:MM, where the table's style says how a short number lost its zeros. */
function spelledOut(text: string, style: TimeStyle): string | null {
  const digits = /^(\d{3,4})(\.0)?$/.exec(text)?.[1];
  if (digits) return `${digits.slice(0, -2)}:${digits.slice(-2)}`;
  const [, whole, part] = /^(\d{1,2})(?:[.,](\d))?$|^0[.,]\d\d$/.exec(text) ?? [];
  if (text === '0') return '0:00';
  if (whole === undefined) return /^0[.,]\d\d$/.test(text) && style !== 'dotted' ? null : text;
  if (style === 'dotted') return `${whole}:${part ?? 0}0`;
  return style === 'digits' && !Number(part) ? `0:${whole.padStart(2, '0')}` : null;
}

/** Seconds after midnight. 24:05 is five past the next midnight. */
export function timeOf(cell: string, style: TimeStyle, what: string): number {
  const bad = (why: string): BadRow => new BadRow(`${what} ${quoted(cell)} ${why}`);
  const [, text = '', half] = /^(.*?) ?(?:([ap])\.? ?m\.?|hrs?\.?|hours|h)?$/.exec(
    cell
      .toLowerCase()
      .replace(/^=?["']|["']$/g, '')
      .replace(DATE_IN_FRONT, ''),
  ) as string[];
  if (FRACTION.test(text) || (style === 'fractions' && /^(0([.,]\d+)?|1(\.0)?)$/.test(text))) {
    return fractionS(text);
  }
  const clock = half && /^\d{1,2}$/.test(text) ? `${text}:00` : spelledOut(text, style);
  if (clock === null) throw bad('could be read in more than one way: write it as HH:MM');
  const parts = CLOCK.exec(clock);
  if (!parts) throw bad('is not a time: write it as HH:MM');
  const [hours = 0, minutes = 0, seconds = 0] = parts.slice(1, 4).map((part) => Number(part ?? 0));
  if (minutes > 59 || seconds > 59) throw bad('is not a time: minutes and seconds go up to 59');
  if (hours > (half === 'a' ? 12 : 24)) throw bad('is not a time: there is no such hour');
  const hour = half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours;
  return hour * 3600 + minutes * 60 + (parts[4] ? 30 : seconds);
}
