import type { ReactNode } from 'react';
import { dayOf, printedTime } from '../../preload/contract/vocabulary.ts';
import { useView } from '../live/store.ts';

export function When({ atMs }: { atMs: number }): ReactNode {
  const zone = useView('station')?.settings.zone;
  return zone && `${printedTime(atMs, zone)} on ${dayOf(atMs, zone)}`;
}
