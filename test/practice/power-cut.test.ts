import { expect, test } from 'vitest';
import { checklistOf } from '../../main/procedures/checklists/checklist.ts';
import { Worked } from '../register/support.ts';
import { scratchFolder } from '../support/folders.ts';

/** Whether the train's work got as far as that write. Nothing is sent on after it. */
function cutAfter(worked: Worked, count: number) {
  const { neighbour } = worked;
  const stations = [worked.station, neighbour.station];
  let writes = 0;
  for (const { register } of stations) {
    const transaction = register.transaction.bind(register);
    register.transaction = (work) => {
      transaction(work);
      if ((writes += 1) !== count) return;
      neighbour.link.close();
      neighbour.trains().stop();
      for (const station of stations) station.close();
    };
  }
  worked.begin('17225');
  worked.runUntil(() => writes >= count || worked.idle);
  worked.close();
  return writes >= count;
}

test.each(['podanur', 'daido', 'ufsbi'] as const)(
  'whenever the power fails during a train, the checklists see it through: %s',
  (make) => {
    const stuck = [];
    let count = 1;
    for (; ; count += 1) {
      const folder = scratchFolder();
      if (!cutAfter(new Worked(folder, make).withoutSyncing(), count)) break;
      const worked = new Worked(folder, make).withoutSyncing();
      if (!worked.runUntil(() => worked.idle)) {
        stuck.push(`${count}: ${checklistOf(worked.station.place('a'))?.current.text}`);
      }
      worked.close();
    }
    expect(count).toBeGreaterThan(20);
    expect(stuck).toEqual([]);
  },
);
