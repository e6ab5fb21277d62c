/** The whole console, with a screen listening, worked by simulated SMs on a simulated clock. */
import { setImmediate } from 'node:timers/promises';
import { practiceFolder } from '../../main/console/data-folder.ts';
import { startApp } from '../../main/console/start-up.ts';
import { Robot } from '../../main/practice/robot.ts';
import { SAMPLE_STATION } from '../../main/practice/sample-station.ts';
import { instantOf } from '../../main/register/time.ts';
import { ManualClock } from '../../main/station/clock.ts';

export const FIRST_DAY = '2020-01-01';
export const DAY_MS = 86_400_000;
export const TRAINS_A_DAY = 96;
const HEADWAY_MS = (2 * DAY_MS) / TRAINS_A_DAY;

export function busyStation(folder: string) {
  const realClock = new ManualClock(instantOf(FIRST_DAY, '00:00', SAMPLE_STATION.zone));
  const app = startApp({ folder });
  const desk = app.open(practiceFolder(folder), { settings: SAMPLE_STATION, realClock });
  const { station, practice } = desk;
  practice.speed = 1;
  app.subscribe((news) => JSON.stringify(news));
  const robots = station.settings.sections.map(({ id }) => new Robot(station, id, desk.hands(id)));

  async function runDay() {
    for (let turn = 0; turn < TRAINS_A_DAY / 2; turn += 1) {
      for (const [side, { id }] of station.settings.sections.entries()) {
        const sender = turn % 2 ? station : practice.neighbours.get(id).station;
        const train = {
          number: String(17_000 + 2 * turn + side),
          description: 'passenger',
        } as const;
        const refusal = sender.submit(id, {
          type: 'entry',
          entry: { type: 'begin', procedure: 'despatch', train },
        });
        if (refusal) throw new Error(`${train.number} was not sent: ${refusal.says}`);
      }
      for (let minute = 0; minute < HEADWAY_MS / 60_000; minute += 1) {
        realClock.advance(60_000);
        await setImmediate();
      }
    }
  }

  function close() {
    for (const robot of robots) robot.stop();
    app.close();
  }
  return { station, runDay, close };
}
