/** Days and times as the register writes them, in the station's zone. */
import { DateTime, IANAZone } from 'luxon';

export const USUAL_ZONE = 'Asia/Kolkata';
const MINUTE_MS = 60_000;
const DAY_MINUTES = 1440;

/** No zone changes its offset inside a quarter of an hour, and asking costs more than an entry. */
let known = { zone: '', quarter: Number.NaN, offsetMs: 0 };

function localMs(atMs: number, zone: string): number {
  const quarter = Math.floor(atMs / (15 * MINUTE_MS));
  if (known.zone !== zone || known.quarter !== quarter) {
    known = { zone, quarter, offsetMs: IANAZone.create(zone).offset(atMs) * MINUTE_MS };
  }
  return atMs + known.offsetMs;
}

export function isZone(zone: string): boolean {
  return IANAZone.isValidZone(zone);
}

/** The page that an instant belongs to, as YYYY-MM-DD. */
export function dayOf(atMs: number, zone: string): string {
  return new Date(localMs(atMs, zone)).toISOString().slice(0, 10);
}

/** Part of a minute counts as a whole one (G.R. 14.07), so 23:59:20 reads 24:00. */
export function printedTime(atMs: number, zone: string): string {
  const minutes = Math.ceil((localMs(atMs, zone) % (DAY_MINUTES * MINUTE_MS)) / MINUTE_MS);
  const two = (count: number): string => String(count).padStart(2, '0');
  return `${two(Math.floor(minutes / 60))}:${two(minutes % 60)}`;
}

/** The exact time underneath, as HH:MM:SS. */
export function exactTime(atMs: number, zone: string): string {
  return new Date(localMs(atMs, zone)).toISOString().slice(11, 19);
}

/** From YYYY-MM-DD and HH:MM or HH:MM:SS; null if there is no such time. */
export function instantOf(day: string, time: string, zone: string): number | null {
  const instant = DateTime.fromISO(`${day}T${time}`, { zone });
  return instant.isValid ? instant.toMillis() : null;
}

/** As `printedTime`, with the date as DD/MM if it is not of the page's own day. */
export function timeOnPage(atMs: number, zone: string, pageDay: string): string {
  const day = dayOf(atMs, zone);
  const date = day === pageDay ? '' : `${day.slice(8)}/${day.slice(5, 7)} `;
  return date + printedTime(atMs, zone);
}

export function dayAfter(day: string, days = 1): string {
  return new Date(Date.parse(day) + days * DAY_MINUTES * MINUTE_MS).toISOString().slice(0, 10);
}

/** As "Sun 20 Dec 2026". */
export function dayInWords(day: string): string {
  return DateTime.fromISO(day, { zone: 'utc', locale: 'en' }).toFormat('ccc d LLL yyyy');
}
