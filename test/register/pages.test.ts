import { describe, expect, test } from 'vitest';
import { strike } from '../../main/register/corrections.ts';
import { entriesBehind } from '../../main/register/day-page.ts';
import { kindsWritten, MOST_FOUND, search, type Search } from '../../main/register/search.ts';
import { enterLate, writeCorrection, writeRemark } from '../../main/register/writing.ts';
import type { TrainRow, Version } from '../../preload/contract/register.ts';
import { at, DAY, ZONE } from './support.ts';
import { openWorked } from './worked.ts';

const read = (versions: Version[]) =>
  versions.map(({ text, struck }) => (struck ? `~${text}~` : text)).join(' ');
const cellsOf = ({ cells }: TrainRow) =>
  Object.fromEntries(
    Object.entries(cells).map(([column, { versions }]) => [column, read(versions)]),
  );

describe('a page', () => {
  test.each(['podanur', 'daido', 'ufsbi'] as const)(
    'fills every column for a train each way on %s',
    (make) => {
      const worked = openWorked(make).run('17225').run('07002', 'in');
      const [sent, received] = worked.rows();
      const pns = worked.entries().flatMap(({ pn }) => pn ?? []);
      const early = expect.stringMatching(/^10:0[12]$/);
      const late = expect.stringMatching(/^10:(09|10)$/);
      expect(sent).toMatchObject({
        way: 'out',
        description: 'passenger',
        by: ['K. Rao'],
        remarks: [],
        red: false,
      });
      expect(cellsOf(sent!)).toEqual({
        asked: '10:01',
        pn: pns[0],
        lineClear: early,
        moved: early,
        entering: early,
        out: late,
      });
      expect([read(received!.train), received!.way, cellsOf(received!).pn]).toEqual([
        '07002',
        'in',
        pns[1],
      ]);
      expect(Object.keys(received!.cells).sort()).toEqual(Object.keys(sent!.cells).sort());
      expect(Object.values(received!.cells).flatMap(({ note }) => note ?? [])).toEqual([]);
    },
  );

  test('opens a row to every signal behind it, from the first call', () => {
    const worked = openWorked().run('07002', 'in');
    const behind = entriesBehind(worked.register, 'a', 1, { day: DAY, zone: ZONE });
    expect(behind.filter(({ kind }) => kind === 'signal').map(({ seq }) => seq)).toEqual(
      worked.entries('signal').map(({ seq }) => seq),
    );
    expect(worked.page().map(({ type }) => type)).toEqual(['note', 'train']);
  });

  test('has a material train in red', () => {
    const [row] = openWorked().run('MT 4', 'out', 'material').rows();
    expect([row!.red, ...Object.values(row!.cells).map(({ red }) => red)]).not.toContain(false);
  });

  test("reads 24:00 for 23:59:20, and carries a train over to the next day's", () => {
    const worked = openWorked('podanur', at('23:59:00')).run('17225');
    expect(cellsOf(worked.rows()[0]!)).toMatchObject({
      asked: '24:00',
      out: expect.stringMatching(/^11\/03 00:0\d$/),
    });
    expect(cellsOf(worked.rows('2025-03-11')[0]!)).toMatchObject({
      asked: '10/03 24:00',
      out: expect.stringMatching(/^00:0\d$/),
    });
  });
});

describe('nothing is erased', () => {
  test.each([
    "UPDATE entries SET text = 'x'",
    'DELETE FROM entries',
    'INSERT OR REPLACE INTO entries SELECT * FROM entries WHERE seq = 1',
  ])('the database refuses %s', (sql) => {
    expect(() => openWorked().register.db.exec(sql)).toThrow('A register entry is');
  });

  test('a correction strikes the old value through, with who, when and why', () => {
    const worked = openWorked().run('17225');
    const { seq, pn } = worked.entries().find((entry) => entry.pn)!;
    const entered = worked.entries('train-entered')[0]!.seq;
    worked.clock.advance(at('11:00:00') - worked.clock.wallMs());
    worked.station.onDuty = 'S. Devi';
    writeCorrection(worked.station, {
      of: seq,
      change: { field: 'pn', value: '007' },
      reason: 'Misheard',
    });
    writeCorrection(worked.station, {
      of: seq,
      change: { field: 'train', value: '17226' },
      reason: 'Slip',
    });
    for (const time of ['10:03', '10:04']) {
      writeCorrection(worked.station, {
        of: entered,
        change: { field: 'time', value: { day: DAY, time } },
        reason: 'Guard',
      });
    }
    const [row] = worked.rows();
    expect(cellsOf(row!)).toMatchObject({ pn: `~${pn}~ 007`, moved: '~10:01~ ~10:03~ 10:04' });
    expect(read(row!.train)).toBe('~17225~ 17226');
    expect(row!.remarks.map(({ time, text, by }) => `${read(time)} ${by} ${read(text)}`)).toEqual([
      `11:00 S. Devi PN of entry ${seq} corrected from ${pn} to 007: Misheard`,
      '11:00 S. Devi Train number corrected from 17225 to 17226: Slip',
      `11:00 S. Devi Time of entry ${entered} corrected from 10:01 to 10:03: Guard`,
      `11:00 S. Devi Time of entry ${entered} corrected from 10:03 to 10:04: Guard`,
    ]);
    expect(worked.register.entry(seq)).toMatchObject({ pn, train: '17225' });
  });

  test('a train in hand is known by its corrected number from then on', () => {
    const worked = openWorked();
    worked.begin('17225');
    worked.runUntil(() => worked.station.state('a').end.position === 'tgt');
    const of = worked.entries('line-clear-obtained')[0]!.seq;
    writeCorrection(worked.station, {
      of,
      change: { field: 'train', value: '17226' },
      reason: 'Slip',
    });
    worked.runUntil(() => worked.idle);
    expect(worked.entries('section-closed')).toMatchObject([{ train: '17226' }]);
  });

  test("a correction to an old page is on today's as well", () => {
    const worked = openWorked();
    const { station, register, clock } = worked;
    writeRemark(station, { section: 'a', text: 'Lamp out', red: true });
    const of = register.head().seq;
    clock.advance(86_400_000);
    writeCorrection(station, {
      of,
      change: { field: 'text', value: 'Lamp dim' },
      reason: 'Looked again',
    });
    expect(worked.page('2025-03-11')).toMatchObject([{ entry: { kind: 'correction' } }]);
    expect(worked.page().slice(-1)).toMatchObject([
      {
        day: DAY,
        entry: {
          red: true,
          text: [
            { text: 'Lamp out', struck: true },
            { text: 'Lamp dim', struck: false },
          ],
          corrections: [`11/03 10:00 Entry ${of} reworded as "Lamp dim": Looked again (K. Rao)`],
        },
      },
    ]);
  });

  test('a correction that makes no sense is refused', () => {
    const worked = openWorked().run('17225');
    const { station, register } = worked;
    const of = worked.entries('lss-cleared')[0]!.seq;
    const correcting =
      (change: any, seq = of) =>
      () =>
        writeCorrection(station, { of: seq, change, reason: 'Why' });
    expect(correcting({ field: 'pn', value: '1' })).toThrow('has no private number');
    expect(correcting({ field: 'text', value: 'x' })).toThrow('Only a remark');
    expect(correcting({ field: 'train', value: '17225' })).toThrow('says already');
    expect(correcting({ field: 'train', value: '1' }, 1)).toThrow("not in a train's row");
    expect(correcting({ field: 'time', value: { day: DAY, time: '12:00' } })).toThrow(
      'has not come yet',
    );
    expect(correcting({ field: 'struck' }, 9999)).toThrow('no entry 9999');
    strike(register, [of, of], 'Slip', station.stamp());
    expect(worked.entries('correction')).toHaveLength(1);
    expect(correcting({ field: 'struck' })).toThrow('struck out already');
    expect(correcting({ field: 'struck' }, register.head().seq)).toThrow('not its correction');
  });

  test('entries struck out together make one remark, and stay legible in their columns', () => {
    const worked = openWorked().run('17225');
    const [from, to] = ['train-entered', 'section-closed'].map(
      (kind) => worked.entries(kind)[0]!.seq,
    );
    strike(worked.register, [from!, to!], 'Slip', worked.station.stamp());
    const [row] = worked.rows();
    expect(row!.remarks.map(({ text }) => read(text))).toEqual([
      `2 entries, from ${from} to ${to}, struck out: Slip`,
    ]);
    expect(cellsOf(row!).moved).toBe('~10:01~');
  });

  test('a late entry shows both its times, on the page of the day that it happened', () => {
    const worked = openWorked();
    const late = { section: 'a', day: '2025-03-09', red: false, reason: 'Console off' };
    enterLate(worked.station, {
      ...late,
      of: { train: '07002', way: 'in' },
      times: { asked: '23:40' },
      pn: '09',
    });
    const { row } = worked.rows('2025-03-09')[0]!;
    enterLate(worked.station, { ...late, of: { row }, times: { moved: '24:00' } });
    const [written] = worked.rows('2025-03-09');
    expect(cellsOf(written!)).toEqual({ asked: '23:40', pn: '09', moved: '24:00' });
    expect(written!.cells.asked!.note).toBe('entered 10/03 10:00');
    expect(read(written!.remarks[0]!.text)).toBe('Late entry: Console off');
    expect(() =>
      enterLate(worked.station, { ...late, of: { row }, times: { asked: '23:41' } }),
    ).toThrow('entered already');
    expect(worked.run('17225').rows()).toHaveLength(1);
  });
});

describe('search', () => {
  test('finds by train, PN, kind and date, and by a corrected number', () => {
    const worked = openWorked().run('17225').run('07002', 'in');
    worked.clock.advance(86_400_000);
    worked.run('17225');
    const { seq } = worked.entries().find(({ pn }) => pn)!;
    writeCorrection(worked.station, {
      of: seq,
      change: { field: 'pn', value: '123' },
      reason: 'Misheard',
    });
    const rows = (wanted: Search) =>
      search(worked.register, wanted, ZONE).lines.map((line) => line.type === 'train' && line.row);
    expect(rows({ train: '17225', to: DAY })).toEqual([1]);
    expect(rows({ train: '17225', kind: 'section-closed' })).toEqual([3, 1]);
    expect(rows({ train: '7002' })).toEqual([]);
    expect(rows({ pn: '123' })).toEqual([1]);
    expect(rows({ kind: 'line-clear-given' })).toEqual([2]);
    expect(rows({ kind: 'lss-cleared', from: '2025-03-11' })).toEqual([3]);
    expect(rows({ kind: "x' OR 1 = 1 --" })).toEqual([]);
    expect(kindsWritten(worked.register)).toEqual(
      [...new Set(worked.entries().map(({ kind }) => kind))].sort(),
    );
  });

  test('goes on to older entries, missing none', () => {
    const { station, register, clock } = openWorked();
    for (let count = 0; count < 45; count += 1) {
      writeRemark(station, { section: null, text: String(count), red: false });
      clock.advance(3 * 3_600_000);
    }
    const texts = [];
    for (let before, more = true; more;) {
      const { lines, next }: ReturnType<typeof search> = search(
        register,
        { kind: 'remark', before },
        ZONE,
      );
      expect(lines.length).toBeLessThanOrEqual(MOST_FOUND);
      texts.push(...lines.map((line) => line.type === 'note' && Number(read(line.entry.text))));
      [before, more] = [next ?? undefined, next !== null];
    }
    expect(texts).toEqual(Array.from({ length: 45 }, (_, index) => 44 - index));
  });
});
