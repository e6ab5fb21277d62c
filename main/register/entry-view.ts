/** An entry as it reads once its corrections are laid over it. */
import type { EntryView, Version } from '../../preload/contract/register.ts';
import { hex } from './chain.ts';
import { correctionIn, happenedAt, type Correction } from './corrections.ts';
import type { RegisterEntry } from './entry.ts';
import { timeOnPage } from './time.ts';

/** The page being read. A time from any other day carries its date. */
export interface PageOf {
  day: string;
  zone: string;
}

export function versionsOf(values: readonly string[], struckOut: boolean): Version[] {
  return values.map((text, at) => ({ text, struck: struckOut || at < values.length - 1 }));
}

export function valuesOf<Field extends 'time' | 'train' | 'pn' | 'text'>(
  changes: readonly Correction[],
  field: Field,
): (Field extends 'time' ? number : string)[] {
  return changes.flatMap((each) =>
    each.field === field && 'value' in each ? [each.value as never] : [],
  );
}

/** `corrections` may hold those to other entries as well. */
export function viewOf(
  entry: RegisterEntry,
  corrections: readonly RegisterEntry[],
  { day, zone }: PageOf,
): EntryView {
  const { seq, kind, train, pn, text, ink, by } = entry;
  const own = corrections.filter((each) => correctionIn(each).of === seq);
  const changes = own.map(correctionIn);
  const struck = changes.some(({ field }) => field === 'struck');
  const print = (atMs: number): string => timeOnPage(atMs, zone, day);
  const happenedMs = happenedAt(entry);
  const times = [happenedMs, ...valuesOf(changes, 'time')];
  const pns = pn === null ? [] : [pn, ...valuesOf(changes, 'pn')];
  // The words that hold a wrong PN are struck through with it.
  const reworded = pns
    .slice(1)
    .map((right) => text.replace(new RegExp(`(PN\\D*)${pn}\\b`), (_, lead) => lead + right));
  return {
    seq,
    kind,
    atMs: times.at(-1) ?? happenedMs,
    time: versionsOf(times.map(print), struck),
    late: print(happenedMs) === print(entry.atMs) ? null : `entered ${print(entry.atMs)}`,
    train,
    pn: versionsOf(pns, struck),
    text: versionsOf([text, ...reworded, ...valuesOf(changes, 'text')], struck),
    struck,
    red: ink === 'red',
    by,
    corrections: own.map((each) => `${print(each.atMs)} ${each.text} (${each.by ?? 'unsigned'})`),
    hash: hex(entry.hash),
  };
}
