/** The practice station on a clock that the test moves, with a simulated SM at its instruments. */
import { readFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { practiceFolder } from '../../main/console/data-folder.ts';
import { Robot } from '../../main/practice/robot.ts';
import { SAMPLE_STATION, sampleSections } from '../../main/practice/sample-station.ts';
import type { Train } from '../../main/procedures/passage.ts';
import { exactTime, instantOf } from '../../main/register/time.ts';
import { ManualClock } from '../../main/station/clock.ts';
import type { CallName, InputOf, ResultOf } from '../../preload/contract/index.ts';
import { startWatchedApp } from '../support/app.ts';
import { scratchFolder } from '../support/folders.ts';
import { fileOf, MONDAY } from './files.ts';

const PLAIN = [{ make: 'podanur' }, { make: 'daido' }] as const;
export const NO_ROUTING = { places: [], calls: [] };
export const at = (time: string) => instantOf(MONDAY, time, SAMPLE_STATION.zone)!;

export function stationAt(time: string, fittings: Parameters<typeof sampleSections>[0] = PLAIN) {
  const folder = scratchFolder();
  const { app, views } = startWatchedApp(folder, false);
  const clock = new ManualClock(at(time));
  const settings = { ...SAMPLE_STATION, sections: sampleSections(fittings) };
  const desk = app.open(practiceFolder(folder), { settings, realClock: clock });
  desk.practice!.speed = 1;
  const far = [...desk.practice!.neighbours.values()];
  for (const { station } of [desk, ...far]) station.register.db.pragma('synchronous = OFF');
  const robots = new Map(settings.sections.map(({ id }) => [id, new Robot(desk.station, id)]));
  onTestFinished(() => robots.forEach((robot) => robot.stop()));

  async function call<Name extends CallName>(name: Name, input: InputOf<Name>) {
    const outcome = await app.call(name, input);
    if (!outcome.ok) throw new Error(outcome.says);
    return outcome.value as ResultOf<Name>;
  }
  async function bring(file: string, name = 'times.csv') {
    const bytes = readFileSync(file);
    const upload = await call('file.begin', { name, bytes: bytes.length });
    await call('file.append', { upload, base64: bytes.toString('base64') });
    return upload;
  }
  const due = (number: string) => views.due.find(({ train }) => train.number === number)!;
  const now = () => exactTime(desk.station.clock.wallMs(), settings.zone);
  return {
    app,
    desk,
    views,
    clock,
    robots,
    call,
    bring,
    due,
    now,
    async use(...rows: string[]) {
      const upload = await bring(fileOf(['Train,Type,From,Arr,Dep,To,Km', ...rows].join('\n')));
      await call('timetable.import', { upload, options: {}, routing: NO_ROUTING });
    },
    runTo(until: string) {
      clock.advance(at(until) - desk.station.clock.wallMs() + 1);
      app.publisher.flush();
    },
    runUntil(holds: () => unknown) {
      for (let seconds = 0; !holds(); seconds += 1) {
        if (seconds > 3600) throw new Error(`An hour has passed: ${JSON.stringify(views.due)}`);
        clock.advance(1000);
        app.publisher.flush();
      }
    },
    offer: (section: string, train: Train) => call('practice.call-train', { section, train }),
    /** As the screen does with the train's first button. */
    async pick(number: string) {
      const { train, picks } = due(number);
      const { does, section } = picks[0]!;
      if (does === 'call-up') return call('practice.call-train', { section, train });
      return call('section.enter', {
        section,
        entry: { type: 'begin', procedure: 'despatch', train },
      });
    },
  };
}
