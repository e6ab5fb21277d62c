import { describe, expect, test } from 'vitest';
import { search } from '../../main/register/search.ts';
import { writeRemark } from '../../main/register/writing.ts';
import { Station } from '../../main/station/station.ts';
import { ZONE } from './support.ts';
import { openWorked } from './worked.ts';

describe('a clock that jumps', () => {
  test.each([
    [3_600_000, 'forward'],
    [-3_600_000, 'back'],
  ])('by %i ms is recorded, and neither reorders entries nor moves a timer', (byMs, way) => {
    const worked = openWorked();
    const { station, clock } = worked;
    worked.begin('17225');
    worked.runUntil(() => station.state('a').end.position === 'tgt');
    station.submit('a', { type: 'entry', entry: { type: 'begin', procedure: 'cancel' } });
    worked.runUntil(() => station.state('a').cancelEndsMs !== null);
    const leftMs = station.state('a').cancelEndsMs! - station.nowMs();
    clock.jumpWall(byMs);
    writeRemark(station, { section: 'a', text: 'After', red: false });
    clock.advance(leftMs - 1);
    expect(station.state('a').end.cancel).toBe('running');
    clock.advance(2);
    expect(station.state('a').end.cancel).toBe('free');
    expect(worked.entries('clock-jump')).toMatchObject([
      { ink: 'red', text: expect.stringContaining(`jumped ${way}`) },
    ]);
    const order = worked.page().map((line) => (line.type === 'train' ? 'train' : line.entry.kind));
    expect(order.slice(-3)).toEqual(['train', 'clock-jump', 'remark']);
  });

  test('back while the console is off is recorded when it starts', () => {
    const { station, register, clock } = openWorked();
    station.close();
    clock.jumpWall(-86_400_000);
    new Station({ settings: station.settings, register, clock }).close();
    expect(search(register, { kind: 'clock-jump' }, ZONE).lines).toMatchObject([
      {
        entry: {
          text: [
            { text: "The PC's clock jumped back, from 2025-03-10 10:00:00 to 2025-03-09 10:00:00" },
          ],
        },
      },
    ]);
  });
});
