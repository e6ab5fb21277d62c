import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Register } from '../../main/register/register.ts';
import { startWatchedApp } from '../support/app.ts';
import { scratchFolder } from '../support/folders.ts';
import { setUpFolder } from '../support/stations.ts';

/** A plan that is held to no day, row or entry is safe only if it can stop at its LIMIT. */
function growsWithRegister(source: string, plan: string[]) {
  const unbounded = plan.some((step) => /^SCAN entries|entries_by_kind \(kind=\?\)/.test(step));
  return (
    unbounded && (!source.includes('LIMIT') || plan.some((step) => step.includes('TEMP B-TREE')))
  );
}

test.each(['practice', 'a station'])(
  '%s starts and steps with no query that grows with the register',
  async (what) => {
    const data = path.join(scratchFolder(), 'data');
    if (what !== 'practice') await setUpFolder(data);
    const sql = vi.spyOn(Register.prototype, 'sql');
    onTestFinished(() => sql.mockRestore());
    const { app } = startWatchedApp(data);
    const { station } = app.need();
    const train = { number: '17225', description: 'goods' } as const;
    station.submit('a', { type: 'entry', entry: { type: 'begin', procedure: 'despatch', train } });
    app.publisher.flush();
    const queries = [...new Set(sql.mock.calls.flat())].filter((source) =>
      /^SELECT[^]*FROM entries/.test(source),
    );
    const planOf = (source: string) =>
      station.register.db
        .prepare(`EXPLAIN QUERY PLAN ${source.replace(/\?|@\w+/g, "'x'")}`)
        .all()
        .map(({ detail }) => detail);
    expect(queries.length).toBeGreaterThan(2);
    expect(queries.filter((source) => growsWithRegister(source, planOf(source)))).toEqual([]);
  },
);
