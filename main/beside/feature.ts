import type { BESIDE_CALLS } from '../../preload/contract/beside.ts';
import type { App } from '../console/app.ts';
import type { Feature } from '../console/feature.ts';
import { isDeaf } from '../procedures/ledger.ts';
import { Refused } from '../station/refused.ts';
import type { Station } from '../station/station.ts';
import { correctableIn } from './correctable.ts';
import { happeningsAt, type Happening } from './happenings.ts';
import { needAnswers, report } from './recording.ts';
import { Slips } from './slips.ts';

function happenings(station: Station, id: string): Happening[] {
  const place = station.place(id);
  return isDeaf(place.ledger, place.section) ? happeningsAt(place) : [];
}

export function besideFeature(app: App): Feature<typeof BESIDE_CALLS> {
  const slipsAt = new WeakMap<Station, Slips>();
  const slips = (): Slips => slipsAt.get(app.need().station) as Slips;
  return {
    handlers: {
      'beside.happenings': ({ section }) =>
        happenings(app.need().station, section).map(({ what, group, label, questions }) => ({
          what,
          group,
          label,
          questions,
        })),
      'beside.record': ({ section, what, answers }) => {
        const { station } = app.need();
        const happening = happenings(station, section).find((each) => each.what === what);
        if (!happening) {
          throw new Refused('not-recordable', 'That cannot be recorded here now: look again.');
        }
        needAnswers(happening.questions, answers);
        report(station, section, happening.reports(answers));
      },
      'beside.slips': ({ section }) => ({
        slips: slips().list(section),
        correctable: correctableIn(app.need().station, section),
      }),
      'beside.take-back': ({ section, seq, reason }) => slips().takeBack(section, seq, reason),
    },
    views: {
      deafSections: () => {
        const station = app.desk?.station;
        const deaf = station?.settings.sections.filter((section) =>
          isDeaf(station.state(section.id).ledger, section),
        );
        return deaf?.map(({ id }) => id) ?? [];
      },
    },
    attach: ({ station }) => void slipsAt.set(station, new Slips(station)),
  };
}
