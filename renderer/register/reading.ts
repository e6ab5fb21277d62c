/** What every page of the register needs to know. */
import { dayOf } from '../../preload/contract/vocabulary.ts';
import { useQuery } from '../live/calls.ts';
import { useWallMs } from '../live/clock.ts';
import { useView } from '../live/store.ts';

export function useZone(): string {
  return useView('station')?.settings.zone ?? 'UTC';
}

export function useToday(): string {
  return dayOf(useWallMs(), useZone());
}

/** Each section's neighbour by its id, with those that have been taken out. */
export function useSectionNames(): Record<string, string> {
  const inUse = useView('station')?.settings.sections ?? [];
  const every = useQuery('register.sections', {}, inUse.length);
  const names = every?.ok
    ? every.value
    : inUse.map(({ id, neighbour }) => ({ id, name: neighbour.name }));
  return Object.fromEntries(names.map(({ id, name }) => [id, name]));
}

/** It changes with every entry. */
export function useVersion(): number {
  return useView('registerHead');
}

/** The fields that were filled in. */
export function filled<Fields extends object>(fields: Fields): Partial<Fields> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value)) as Partial<Fields>;
}
