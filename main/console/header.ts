import type { ClockView, Health, StationAlarm } from '../../preload/contract/header.ts';
import { alarmsOf } from '../procedures/alarms.ts';
import type { Station } from '../station/station.ts';
import type { App } from './app.ts';
import type { Feature } from './feature.ts';

/** The screen runs its own clock, and is put right when it would be out by this much real time. */
const DRIFT_MS = 250;

function sectionAlarms(station: Station): StationAlarm[] {
  return station.settings.sections.flatMap((section) =>
    alarmsOf(station.state(section.id).ledger, section).map((alarm) => ({
      ...alarm,
      section: section.id,
    })),
  );
}

function lineHealth(station: Station): Health[] {
  return station.settings.sections
    .filter(({ wayOfWorking }) => wayOfWorking !== 'beside')
    .map(({ id, neighbour }) => {
      const ok = station.state(id).ledger.linked;
      return {
        name: neighbour.code,
        ok,
        says: `Line to ${neighbour.name} ${ok ? 'working' : 'dead'}`,
      };
    });
}

export function headerFeature(app: App): Feature {
  let told: ClockView = { wallMs: 0, realMs: 0, speed: 1 };
  const clock = (): ClockView => {
    const realMs = Date.now();
    const wallMs = app.desk?.station.clock.wallMs() ?? realMs;
    const speed = app.desk?.practice?.clock.speed ?? 1;
    const shownMs = told.wallMs + (realMs - told.realMs) * told.speed;
    if (speed !== told.speed || Math.abs(shownMs - wallMs) > DRIFT_MS * speed) {
      told = { wallMs, realMs, speed };
    }
    return told;
  };
  return {
    handlers: {},
    alarms: () => (app.desk ? sectionAlarms(app.desk.station) : []),
    health: () => (app.desk ? lineHealth(app.desk.station) : []),
    views: {
      station: () => {
        if (!app.desk) return null;
        const { settings, onDuty } = app.desk.station;
        return { settings, onDuty, practice: app.desk.practice !== null };
      },
      host: () => (app.desktop ? 'desktop' : 'browser'),
      clock,
      alarms: () =>
        app.features
          .flatMap(({ alarms }) => alarms?.() ?? [])
          .sort((a, b) => Number(b.level === 'danger') - Number(a.level === 'danger')),
      health: () => app.features.flatMap(({ health }) => health?.() ?? []),
      progress: () => [...app.progress.values()],
    },
  };
}
