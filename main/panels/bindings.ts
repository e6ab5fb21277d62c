/** Which device belongs to which section. It is kept with the station's settings. */
import type { Device } from '../../native/device.ts';
import { identityOf, matches, placeInWords, type Identity } from '../../native/identity.ts';
import type { Profile } from '../../native/profile.ts';
import { Refused } from '../station/refused.ts';
import type { Station } from '../station/station.ts';

const DOCUMENT = 'panels';

export interface Binding {
  section: string;
  name: string;
  identity: Identity;
  /** Null for a Lineclear panel. */
  profile: Profile | null;
}

export function bindingsOf({ register, settings }: Station): Binding[] {
  return (register.document<Binding[]>(DOCUMENT) ?? []).filter(({ section }) =>
    settings.sections.some(({ id }) => id === section),
  );
}

/** Practice that has no panels of its own, such as an exercise, takes those that were in use. */
export function inherit({ register }: Station, bindings: readonly Binding[]): void {
  const working = bindings.filter(({ profile }) => profile?.use !== 'follow');
  if (working.length > 0 && !register.document(DOCUMENT)) register.saveDocument(DOCUMENT, working);
}

export const titleOf = ({ name, identity }: Binding): string =>
  `${name} (${placeInWords(identity)})`;

/** Refuses unless both the section and the device are free, and the device can be known again. */
export function identityToBind(
  station: Station,
  section: string,
  device: Device,
  attached: readonly Device[],
): Identity {
  const { neighbour } = station.section(section);
  if (bindingsOf(station).some((binding) => binding.section === section)) {
    throw new Refused('has-panel', `${neighbour.name} already has a panel: remove that one first.`);
  }
  const identity = identityOf(device, attached);
  if (identity) return identity;
  throw new Refused(
    'no-identity',
    `${device.name} has no serial number of its own, and this system does not say which port it is in, so it could not be known again.`,
  );
}

/** `inUse` is the devices that other sections have open. */
export function bind(
  station: Station,
  binding: Binding,
  device: Device,
  inUse: readonly Device[],
): void {
  // A serial number that proves to be shared no longer tells the first of the twins.
  const others = bindingsOf(station).map((other) => {
    const twin = [device, ...inUse].filter((each) => matches(other.identity, each))[1];
    return { ...other, identity: (twin && identityOf(twin, [device])) ?? other.identity };
  });
  const { section, identity, profile } = binding;
  const text = `USB panel ${titleOf(binding)} bound to this section`;
  station.record({ kind: 'panel-bound', section, text, detail: { identity, profile } }, () =>
    station.register.saveDocument(DOCUMENT, [...others, binding]),
  );
}

export function unbind(station: Station, binding: Binding): void {
  const { section } = binding;
  const others = bindingsOf(station).filter((other) => other.section !== section);
  const text = `USB panel ${titleOf(binding)} removed from this section`;
  station.record({ kind: 'panel-removed', section, text }, () =>
    station.register.saveDocument(DOCUMENT, others),
  );
}
