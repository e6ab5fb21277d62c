import type { StationPlan } from '../../preload/contract/set-up.ts';
import { NORMAL_CONTROLS, type Controls } from '../block/controls.ts';
import type { App } from '../console/app.ts';
import { isAtRest, type Ledger } from '../procedures/ledger.ts';
import type { StationSettings } from '../procedures/section.ts';
import { sessionOf } from '../staff/session.ts';
import { messageOf, Refused } from '../station/refused.ts';
import { everySection, replaceSettings } from '../station/settings.ts';
import type { Station } from '../station/station.ts';
import { differences } from './differences.ts';
import { settingsOf } from './plan.ts';

export function checkAllClosed(station: Station, then: string): void {
  for (const { id, neighbour } of station.settings.sections) {
    if (!isAtRest(station.state(id).ledger)) {
      throw new Refused(
        'section-open',
        `The section to ${neighbour.name} is open: ${then} when every section is closed.`,
      );
    }
  }
}

/** A key or switch left out of place could never be put back on an instrument that lacks it. */
function isUntouched({ jobs, controls }: Ledger): boolean {
  const normal = (Object.keys(NORMAL_CONTROLS) as (keyof Controls)[]).every(
    (control) => control === 'sm-key' || controls[control] === NORMAL_CONTROLS[control],
  );
  return normal && jobs.length === 0;
}

function checkChangeable(station: Station, after: StationSettings): void {
  // Every section restarts with the new settings, so every one must be closed.
  checkAllClosed(station, 'change the set-up');
  const changed = differences(station.settings, after).map(({ section }) => section);
  for (const { id, neighbour } of station.settings.sections) {
    if (changed.includes(id) && !isUntouched(station.state(id).ledger)) {
      throw new Refused(
        'section-in-use',
        `The section to ${neighbour.name} has work in hand: end its checklist and put its controls to normal.`,
      );
    }
  }
}

export function changeStation(app: App, plan: StationPlan): void {
  const desk = app.need();
  if (desk.practice) {
    throw new Refused('practice', 'This is practice: its set-up is under Instruments.');
  }
  const { station, folder } = desk;
  const { register, settings: before } = station;
  const after = settingsOf(plan, before.sections, everySection(register));
  const found = differences(before, after);
  if (found.length === 0) throw new Refused('no-change', 'Nothing has been changed.');
  checkChangeable(station, after);
  const by = sessionOf(desk).nameOf('administrator');
  station.record(
    found.map((difference) => ({ kind: 'settings', by, ...difference })),
    () => replaceSettings(register, after),
  );
  try {
    app.open(folder);
  } catch (error) {
    const { station: back } = app.open(folder, { settings: before });
    const says = `The new set-up could not be started, so the old one stands: ${messageOf(error)}`;
    back.record({ kind: 'settings', ink: 'red', by, text: says });
    throw new Refused('change-undone', says);
  }
}
