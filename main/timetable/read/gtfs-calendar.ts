import { WEEKDAYS, type Running } from '../model.ts';
import type { Feed } from './feed.ts';
import { BadRow, quoted, type Findings } from './reading.ts';
import { dateOf, isTicked } from './running-days.ts';

const DAY_COLUMNS = WEEKDAYS.map((name) => name.toLowerCase());

/** The running days of each of these services that the feed defines. */
export async function runningsOf(
  feed: Feed,
  services: ReadonlySet<string>,
  findings: Findings,
): Promise<Map<string, Running>> {
  const runnings = new Map<string, Running>();
  const runningOf = (service: string): Running => {
    if (!runnings.has(service)) runnings.set(service, { weekdays: [] });
    return runnings.get(service) as Running;
  };
  const columns = ['service_id', ...DAY_COLUMNS, 'start_date', 'end_date'];
  await feed.each('calendar.txt', columns, (value, where) => {
    if (!services.has(value('service_id'))) return;
    const running = runningOf(value('service_id'));
    findings.check(where(), () => {
      running.weekdays = DAY_COLUMNS.flatMap((day, index) =>
        isTicked(value(day), day) ? index + 1 : [],
      );
      running.first = dateOf(value('start_date'));
      running.last = dateOf(value('end_date'));
    });
  });
  await feed.each(
    'calendar_dates.txt',
    ['service_id', 'date', 'exception_type'],
    (value, where) => {
      if (!services.has(value('service_id'))) return;
      const running = runningOf(value('service_id'));
      findings.check(where(), () => {
        const type = value('exception_type');
        if (!/^[12]$/.test(type)) throw new BadRow(`exception_type ${quoted(type)} is not 1 or 2`);
        (running[type === '1' ? 'also' : 'except'] ??= []).push(dateOf(value('date')));
      });
    },
  );
  return runnings;
}
