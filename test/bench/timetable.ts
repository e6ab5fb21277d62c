/** Imports one station from a made-up GTFS feed as large as India's: 10,500 trains of 20 stops. */
import { spawnSync } from 'node:child_process';
import { createWriteStream } from 'node:fs';
import path from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { installed } from '../../main/installation.ts';
import { readInJob } from '../../main/timetable/import.ts';
import { median, timed, type Figure } from './figure.ts';

const TRAINS = 10_500;
const STOPS_A_TRAIN = 20;
const STATIONS = 8000;
/** Every twentieth train calls here, as at a great junction. */
const STATION = 'JN';

const PRINT_PEAK = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;

const rows = (header: string, count: number, row: (index: number) => string) =>
  [header, ...Array.from({ length: count }, (_, index) => row(index))].join('\n');

function stopTime(index: number) {
  const [train, stop] = [Math.floor(index / STOPS_A_TRAIN), index % STOPS_A_TRAIN];
  const time = `${(train % 24) + stop * 2}:${String(train % 60).padStart(2, '0')}:00`;
  const station = train % 20 === 0 && stop === 10 ? STATION : `S${(train * 7 + stop) % STATIONS}`;
  return `${10_000 + train},${time},${time},${station},,,${stop},,,,0,0,0,0,${stop * 40},0,,`;
}

async function writeFeed(file: string) {
  const zip = new ZipFile();
  const files = {
    'stops.txt': rows(`stop_id\n${STATION}`, STATIONS, (index) => `S${index}`),
    'trips.txt': rows('trip_id,service_id', TRAINS, (index) => `${10_000 + index},daily`),
    'calendar.txt': `service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date
daily,1,1,1,1,1,1,1,20260101,20261231`,
    'stop_times.txt': rows(
      'trip_id,arrival_time,departure_time,stop_id,location_group_id,location_id,stop_sequence',
      TRAINS * STOPS_A_TRAIN,
      stopTime,
    ),
  };
  for (const [name, text] of Object.entries(files)) zip.addBuffer(Buffer.from(text), name);
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(file));
}

export default async function* (folder: string): AsyncIterable<Figure> {
  const file = path.join(folder, 'feed.zip');
  await writeFeed(file);
  const command = ['timetable', file, '--station', STATION, '--date', '2026-06-01', '--json'];
  const [timesMs, peaksKb] = [[] as number[], [] as number[]];
  for (let run = 0; run < 5; run += 1) {
    const work = () => {
      const words = ['--import', PRINT_PEAK, installed('out/main/cli.cjs'), ...command];
      const { stdout, stderr } = spawnSync(process.execPath, words, { encoding: 'utf8' });
      if (JSON.parse(stdout).length !== TRAINS / 20) throw new Error('Calls are missing.');
      peaksKb.push(Number(stderr.trim().split('\n').at(-1)));
    };
    timesMs.push(await timed(work));
  }
  yield { name: 'GTFS import by command', unit: 's', value: median(timesMs) / 1000, goal: 3 };
  yield {
    name: 'GTFS import, peak memory',
    unit: 'MB',
    value: Math.max(...peaksKb) / 1024,
    goal: 300,
  };

  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  await readInJob({ path: file, name: 'feed.zip', options: { station: STATION } });
  yield {
    name: "GTFS import, longest stall of the bells' thread",
    unit: 'ms',
    value: delay.max / 1e6,
  };
}
