import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Register } from '../../main/register/register.ts';
import { startWatchedApp } from '../support/app.ts';
import { scratchFolder } from '../support/folders.ts';
import { setUpFolder } from '../support/stations.ts';

/** Sorting reads every row that matches, so it must be held to some days or entries. */
const BOUNDED = /day = |row = |seq > | BETWEEN /;

test.each(['practice', 'a station'])(
  'starting %s sorts nothing that grows with the register',
  async (what) => {
    const data = path.join(scratchFolder(), 'data');
    if (what !== 'practice') await setUpFolder(data);
    const sql = vi.spyOn(Register.prototype, 'sql');
    onTestFinished(() => sql.mockRestore());
    const { db } = startWatchedApp(data).app.need().station.register;
    const queries = [...new Set(sql.mock.calls.flat())].filter((source) =>
      /^SELECT[^]*FROM entries/.test(source),
    );
    const sorts = (source: string) =>
      db
        .prepare(`EXPLAIN QUERY PLAN ${source.replace(/\?|@\w+/g, "'x'")}`)
        .all()
        .some(({ detail }) => detail.includes('TEMP B-TREE'));
    expect(queries.length).toBeGreaterThan(2);
    expect(queries.filter((source) => sorts(source) && !BOUNDED.test(source))).toEqual([]);
  },
);
