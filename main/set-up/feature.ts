import type { SET_UP_CALLS, SetUpViews } from '../../preload/contract/set-up.ts';
import type { App } from '../console/app.ts';
import type { Feature } from '../console/feature.ts';
import { checkStaff, newRoll } from '../staff/roll.ts';
import { changeStation } from './change.ts';
import { checkNotSetUp, createStation, holdsStation } from './create.ts';
import { settingsOf } from './plan.ts';
import { noteReturn } from './practice-visit.ts';

export function setUpFeature(app: App): Feature<typeof SET_UP_CALLS> {
  let ownStation: SetUpViews['ownStation'] = 'none';
  return {
    handlers: {
      'set-up.create': async ({ station, staff }) => {
        checkNotSetUp(app.folder);
        const settings = settingsOf(station);
        checkStaff(staff);
        const { roll, recoveryCode } = await newRoll(staff);
        createStation(app.folder, settings, roll);
        app.open(app.folder);
        return recoveryCode;
      },
      'set-up.change': (plan) => changeStation(app, plan),
    },
    views: { ownStation: () => ownStation },
    attach: (desk) => {
      if (desk.folder === app.folder) ownStation = 'open';
      else ownStation = holdsStation(app.folder) ? 'away' : 'none';
      noteReturn(desk);
      return undefined;
    },
  };
}
