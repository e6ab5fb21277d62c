import type { ImportAsked, TIMETABLE_CALLS } from '../../preload/contract/timetable.ts';
import type { App } from '../console/app.ts';
import type { Feature } from '../console/feature.ts';
import { needPractice } from '../practice/feature.ts';
import { offerPaper } from '../printing/papers.ts';
import { Refused } from '../station/refused.ts';
import { midnightOf } from './booked.ts';
import { dayTable } from './day-table.ts';
import { DueBoard } from './due-board.ts';
import { drawGraph, sidesOf } from './graph.ts';
import { graphPaper } from './graph-paper.ts';
import { checkSound, readInJob, timetableFrom } from './import.ts';
import { savedTimetable } from './model.ts';
import { callList, previewOf } from './preview.ts';
import type { Reading } from './read/reading.ts';
import { sampleTimetable } from './sample.ts';
import { HOUR_MS, visitsAround, visitsOn } from './visits.ts';

const SCREEN_GRAPH = { width: 1100, height: 270 };

export function timetableFeature(app: App): Feature<typeof TIMETABLE_CALLS> {
  let board: DueBoard | null = null;
  let last: { asked: string; reading: Promise<Reading> } | null = null;

  const needBoard = (): DueBoard => {
    app.need();
    return board as DueBoard;
  };

  /** One file is read at a time, and not again while only its sections are being chosen. */
  const read = ({ upload, options }: ImportAsked): Promise<Reading> => {
    const asked = JSON.stringify([upload, options]);
    if (last?.asked === asked) return last.reading;
    const { name, path } = app.files.take(upload);
    const reading = Promise.allSettled([last?.reading]).then(() => {
      if (last?.asked !== asked) throw new Refused('overtaken', 'Another file is being read.');
      return app.withProgress(`Reading ${name}`, (report) =>
        readInJob({ name, path, options }, report),
      );
    });
    last = { asked, reading };
    return reading;
  };

  return {
    handlers: {
      'timetable.preview': async (asked) =>
        previewOf(await read(asked), app.need().station, asked.routing, asked.find),
      'timetable.import': async (asked) => {
        const desk = app.need();
        const { name } = app.files.take(asked.upload);
        const reading = await read(asked);
        checkSound(reading, name);
        if (app.desk !== desk)
          throw new Refused('closed', 'Another station has been opened: import it again.');
        needBoard().use(timetableFrom(reading, name, desk.station.settings, asked.routing));
        last = null;
      },
      'timetable.sample': () => {
        needPractice(app);
        needBoard().use(sampleTimetable(app.need().station.settings));
      },
      'timetable.remove': () => needBoard().use(null),
      'timetable.calls': ({ find }) => {
        const timetable = savedTimetable(app.need().station.register);
        return timetable && callList(timetable, find);
      },
      'timetable.dismiss': ({ id }) => needBoard().dismiss(id),
      'timetable.graph': ({ day, fromHour, hours }) => {
        const { station } = app.need();
        const { settings, clock } = station;
        const visits = visitsAround(station, day);
        const frame = {
          fromMs: midnightOf(day, settings.zone) + fromHour * HOUR_MS,
          hours,
          width: SCREEN_GRAPH.width,
          stripHeight: SCREEN_GRAPH.height / Math.sqrt(sidesOf(settings).length),
          nowMs: clock.wallMs(),
        };
        return {
          drawing: drawGraph(visits, settings, frame),
          table: dayTable(visitsOn(station, day, visits), settings),
        };
      },
      'timetable.print': ({ day }) => {
        const paper = graphPaper(app.need().station, day);
        return offerPaper(app, () => paper);
      },
    },
    views: {
      timetable: () => board?.summary ?? null,
      due: () => board?.trains ?? [],
    },
    attach: ({ station }) => {
      board = new DueBoard(station, () => app.refresh());
      return () => {
        board?.close();
        board = null;
      };
    },
  };
}
