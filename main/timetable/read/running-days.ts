/** Running days and dates, as timetables write them. */
import { addDays, isDay } from '../days.ts';
import { DAILY, WEEKDAYS } from '../model.ts';
import { BadRow, quoted } from './reading.ts';

const EVERY_DAY = DAILY.weekdays;
const GROUPS: readonly [RegExp, number[]][] = [
  [/^(|d|dly|daily|all|all ?(7 )?days|every ?day|7 days|प्रतिदिन)$/, EVERY_DAY],
  [/^week ?days$/, [1, 2, 3, 4, 5]],
  [/^week ?ends?$/, [6, 7]],
];

/** From 1, for Monday. Zero if the word is no day, or could be two, like "T". */
export function weekdayOf(word: string): number {
  const start = word.toLowerCase().replace(/(?<=day|wed)s$|\.$/, '');
  const fitting = WEEKDAYS.filter((name) => name.toLowerCase().startsWith(start));
  return fitting.length === 1 ? WEEKDAYS.indexOf(fitting[0] as string) + 1 : 0;
}

/** Seven marks, one for each day: 1010100, YNYNYNN, M-W-F-- or S-T-T-S. */
function fromMarks(text: string): number[] | null {
  const marks = text.replace(/[ ,]/g, '');
  if (/^([01]{7}|[yn]{7})$/.test(marks))
    return EVERY_DAY.filter((day) => /[1y]/.test(marks[day - 1] ?? ''));
  if (marks.length !== 7) return null;
  const readings = ['mtwtfss', 'smtwtfs', '1234567'].flatMap((week, index) => {
    const letters = marks.split('');
    if (!letters.every((mark, place) => mark === week[place] || /[-._*x]/.test(mark))) return [];
    const shift = index === 1 ? 6 : 0;
    return [
      letters.flatMap((mark, place) => (mark === week[place] ? ((place + shift) % 7) + 1 : [])),
    ];
  });
  return readings.length === 1 ? (readings[0] as number[]) : null;
}

function fromWord(word: string): number[] {
  if (/^[1-7]+$/.test(word)) return word.split('').map(Number);
  if (weekdayOf(word)) return [weekdayOf(word)];
  // Run together, as MWF or TuThSa.
  const parts = word.match(/mon?|tue?|wed?|thu?|fri?|sat?|sun?|./g) ?? [];
  return parts.map(weekdayOf);
}

/** A zero stands for whatever is not a day. Two days with a dash between are a range. */
function fromList(text: string): number[] {
  const items = text.replace(/ ?(-|\bto\b) ?/g, '-').split(/(?:[ ,;/&+|.()]|\b(?:and|only|on)\b)+/);
  return items.filter(Boolean).flatMap((item) => {
    const words = item.split('-');
    const days = words.flatMap(fromWord);
    const [first, last] = days;
    if (words.length !== 2 || days.length !== 2 || !first || !last) return days;
    return Array.from(
      { length: ((last - first + 7) % 7) + 1 },
      (_, on) => ((first + on - 1) % 7) + 1,
    );
  });
}

function fromText(text: string): number[] {
  return GROUPS.find(([words]) => words.test(text))?.[1] ?? fromMarks(text) ?? fromList(text);
}

export function weekdaysOf(cell: string): number[] {
  const [runs = '', ...but] = cell
    .toLowerCase()
    .split(/[ ,(]*\b(?:except|excl|exc|ex|but|not on|not)\b\.? ?/);
  const days = fromText(runs);
  const without = but.flatMap((text) => fromText(text.replace(/\)$/, '')));
  const weekdays = EVERY_DAY.filter((day) => days.includes(day) && !without.includes(day));
  if (weekdays.length > 0 && ![...days, ...without].includes(0)) return weekdays;
  throw new BadRow(
    `running days ${quoted(cell)} cannot be read: write them as "Daily", "Mon Wed Fri" or "Except Sun"`,
  );
}

/** A mark in a column that is headed by a day's name. */
export function isTicked(cell: string, heading: string): boolean {
  if (/^(|0|n|no|false|-+|\.)$/i.test(cell)) return false;
  if (
    /^(1|y|yes|true|x|[✓✔√*])$/i.test(cell) ||
    heading.toLowerCase().startsWith(cell.toLowerCase())
  )
    return true;
  throw new BadRow(`${quoted(cell)} under ${heading} is neither Y nor N`);
}

const MONTHS = 'janfebmaraprmayjunjulaugsepoctnovdec'.match(/.../g) as string[];

/** Year first, day first as in India, or Excel's count of days. */
export function dateOf(cell: string): string {
  if (/^\d{5}$/.test(cell)) return addDays('1899-12-30', Number(cell));
  const parts =
    /^(\d{4})[-/.]?(\d\d)[-/.]?(\d\d)(?:[ T].*)?$/.exec(cell)?.slice(1) ??
    /^(\d\d?)[-/. ](\d\d?|[a-z]{3,9})[-/. ](\d{4}|\d\d)$/i.exec(cell)?.slice(1).reverse();
  const [year = '', month = '', day = ''] = parts ?? [];
  const named = MONTHS.indexOf(month.slice(0, 3).toLowerCase()) + 1;
  const two = (part: string | number): string => String(part).padStart(2, '0');
  const date = `${year.padStart(4, '20')}-${two(named || month)}-${two(day)}`;
  if (isDay(date)) return date;
  throw new BadRow(`${quoted(cell)} is not a date: write it as YYYY-MM-DD`);
}
