import { networkInterfaces } from 'node:os';
import type { StationAlarm } from '../../preload/contract/header.ts';
import type { LINK_CALLS } from '../../preload/contract/link.ts';
import type { App } from '../console/app.ts';
import type { Feature } from '../console/feature.ts';
import { Refused, throwIfRefused } from '../station/refused.ts';
import { LinkedSection } from './linked-section.ts';

function ownAddresses(): string[] {
  return Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family }) => family === 'IPv4')
    .sort((a, b) => Number(a.internal) - Number(b.internal))
    .map(({ address }) => address);
}

function unpairedAlarm(sections: readonly LinkedSection[]): StationAlarm[] {
  const names = sections.filter(({ link }) => !link).map(({ section }) => section.neighbour.name);
  const says = `Not paired with ${names.join(' or ')}: open Set-up, then Link.`;
  return names.length > 0 ? [{ section: null, level: 'warning', code: 'unpaired', says }] : [];
}

function notSentAlarm(app: App, { section, link }: LinkedSection): StationAlarm[] {
  // In paper working the SM is on the telephone already.
  if (!link?.spokeInVain || app.need().station.state(section.id).ledger.suspended) return [];
  const says = `What you last sent did not reach ${section.neighbour.name}: use the telephone.`;
  return [{ section: section.id, level: 'warning', code: 'not-sent', says }];
}

export function linkFeature(app: App): Feature<typeof LINK_CALLS> {
  let sections: LinkedSection[] = [];
  const linked = (id: string): LinkedSection => {
    const { neighbour } = app.need().station.section(id);
    const found = sections.find(({ section }) => section.id === id);
    if (found) return found;
    throw new Refused('not-linked', `The section to ${neighbour.name} is not set up as linked.`);
  };
  return {
    handlers: {
      'link.addresses': ownAddresses,
      'link.pair': ({ section, endpoint }) => linked(section).pair(endpoint),
      'link.compare': ({ section, code, same }) => linked(section).answer(code, same),
      'link.stop-pairing': ({ section }) => linked(section).stopPairing(),
      'link.change-address': ({ section, endpoint }) => linked(section).changeAddress(endpoint),
      'link.unpair': ({ section }) => linked(section).unpair(),
      'link.move-train': ({ section, move }) => {
        if (!linked(section).view().trainMoves.includes(move)) {
          throw new Refused(
            'no-such-train',
            'No train can do that now: look at the section again.',
          );
        }
        throwIfRefused(app.need().station.submit(section, { type: 'track', event: move }));
      },
      'link.note-losses': ({ section }) => linked(section).link?.tally.note(),
    },
    views: { links: () => sections.map((each) => each.view()) },
    alarms: () => [
      ...unpairedAlarm(sections),
      ...sections.flatMap((each) => notSentAlarm(app, each)),
    ],
    attach: ({ station, folder }) => {
      sections = station.settings.sections
        .filter(({ wayOfWorking }) => wayOfWorking === 'linked')
        .map((section) => new LinkedSection(station, section, folder, () => app.refresh()));
      return () => {
        for (const each of sections.splice(0)) each.close();
      };
    },
  };
}
