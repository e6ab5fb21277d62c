import type { PRACTICE_CALLS } from '../../preload/contract/practice.ts';
import type { App } from '../console/app.ts';
import { practiceFolder } from '../console/data-folder.ts';
import type { Feature } from '../console/feature.ts';
import { jobOf } from '../procedures/ledger.ts';
import { hasRegister } from '../register/register.ts';
import { checkAllClosed } from '../set-up/change.ts';
import { leaveForPractice } from '../set-up/practice-visit.ts';
import { Refused, throwIfRefused } from '../station/refused.ts';
import type { Station } from '../station/station.ts';
import type { Practice } from './practice.ts';
import { SAMPLE_STATION, sampleSections, sampleTrain } from './sample-station.ts';

export function openPractice(app: App): void {
  const folder = practiceFolder(app.folder);
  const begun = hasRegister(folder);
  app.open(folder, begun ? {} : { settings: SAMPLE_STATION });
}

export function needPractice(app: App): Practice {
  const { practice } = app.need();
  if (!practice)
    throw new Refused('not-practice', 'This is for practice only, and this is a real station.');
  return practice;
}

function trainsSoFar(station: Station): number {
  return station.settings.sections.reduce((sum, { id }) => sum + station.state(id).ledger.rows, 0);
}

export function practiceFeature(app: App): Feature<typeof PRACTICE_CALLS> {
  return {
    handlers: {
      'practice.open': () => {
        leaveForPractice(app);
        openPractice(app);
      },
      'practice.call-train': ({ section, train }) => {
        const { station } = app.need();
        const far = needPractice(app).neighbours.get(station.section(section).id)?.station;
        const sent = train ?? sampleTrain(trainsSoFar(station));
        const entry = { type: 'begin', procedure: 'despatch', train: sent } as const;
        throwIfRefused(far?.submit(section, { type: 'entry', entry }) ?? null);
      },
      'practice.speed': ({ speed }) => void (needPractice(app).speed = speed),
      'practice.fit': ({ signalling, sections }) => {
        const { speed } = needPractice(app);
        const { station, folder } = app.need();
        checkAllClosed(station, 'change instruments');
        const settings = { ...station.settings, signalling, sections: sampleSections(sections) };
        app.open(folder, { settings });
        needPractice(app).speed = speed;
      },
    },
    views: {
      practice: () => {
        const { desk } = app;
        if (!desk?.practice) return null;
        return {
          speed: desk.practice.speed,
          calling: [...desk.practice.neighbours]
            .filter(([id, { station }]) => jobOf(station.state(id).ledger, 'despatch'))
            .map(([id]) => id),
          nextTrain: sampleTrain(trainsSoFar(desk.station)).number,
        };
      },
    },
  };
}
