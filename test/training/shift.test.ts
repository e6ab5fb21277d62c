import { expect, test } from 'vitest';
import { SAMPLE_STATION } from '../../main/practice/sample-station.ts';
import { instantOf } from '../../main/register/time.ts';
import { sampleTimetable } from '../../main/timetable/sample.ts';
import { debriefPaper } from '../../main/training/debrief-paper.ts';
import { shiftOf } from '../../main/training/shift.ts';
import { sendsWhenDue, sit } from './classroom.ts';

const timetable = sampleTimetable(SAMPLE_STATION);
const at = (time: string) => instantOf('2026-01-05', time, SAMPLE_STATION.zone)!;

test('a shift over midnight runs every train, none before its time, and is passed', () => {
  const classroom = sit(shiftOf(SAMPLE_STATION, timetable, at('21:00'), 6));
  const { sitting, practice, realClock, station } = classroom;
  practice.speed = 60;
  classroom.byTheBook();
  sendsWhenDue(classroom);
  classroom.runUntil(undefined, 8);

  const { passed, slips, trains } = sitting.debrief!;
  expect({ passed, slips }).toEqual({ passed: true, slips: [] });
  expect(trains.length).toBeGreaterThan(8);
  expect(trains.filter(({ lateMinutes }) => lateMinutes === null || lateMinutes < 0)).toEqual([]);
  expect(trains.some(({ booked }) => booked < '03:00')).toBe(true);
  expect(station.clock.monoMs() / realClock.monoMs()).toBeGreaterThan(10);
});

test('a train that is not sent holds the clock, and is a slip under BWM 3.12', () => {
  const { sitting, practice, byTheBook, runUntil } = sit(
    shiftOf(SAMPLE_STATION, timetable, at('06:00'), 1),
  );
  byTheBook();
  runUntil(() => sitting.view().order);
  expect(sitting.view().order).toMatch(/^Send \S+ to \w+, booked \d\d:\d\d$/);
  expect(practice.clock.speed).toBe(1);
  runUntil(undefined, 0.2);
  sitting.finish();
  expect(sitting.debrief!.slips.map(({ para }) => para)).toContain('BWM 3.12');
  expect(sitting.debrief!.trains.some(({ actual }) => actual === null)).toBe(true);
});

test('hours with no train are refused', () => {
  expect(() => shiftOf(SAMPLE_STATION, { ...timetable, calls: [] }, at('06:00'), 1)).toThrow(
    'No train is booked',
  );
});

test('a long debrief goes over several pages, loses no slip, and keeps text as text', () => {
  const slips = Array.from({ length: 90 }, (_, n) => ({
    time: '10:00:00',
    says: `Slip ${n} <b>`,
    para: 'BWM 3.9',
    grade: 'minor' as const,
  }));
  const { sitting } = sit(shiftOf(SAMPLE_STATION, timetable, at('06:00'), 1));
  sitting.finish();
  const { pages } = debriefPaper({ ...sitting.debrief!, slips });
  const markup = pages.map((page) => page.markup).join('');
  expect(pages.length).toBeGreaterThan(2);
  expect(markup.match(/Slip \d+ &#60;b&#62;/g)).toHaveLength(90);
});
