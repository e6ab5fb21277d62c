import { expect, onTestFinished, test } from 'vitest';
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

test.each([
  ['enters', 'before'],
  ['enters', 'after'],
  ['complete', 'before'],
  ['complete', 'after'],
])('a train makes its move once when the power fails as it %s, %s the entry', (event, when) => {
  const folder = scratchFolder();
  const cut = new Worked(folder).withoutSyncing();
  for (const station of [cut.station, cut.neighbour.station]) {
    const submit = station.submit.bind(station);
    station.submit = (id, input) => {
      if (input.type !== 'track' || input.event !== event) return submit(id, input);
      if (when === 'after') submit(id, input);
      throw new Error('power cut');
    };
  }
  expect(() => cut.run('17225')).toThrow('power cut');
  cut.close();

  const worked = new Worked(folder).withoutSyncing();
  onTestFinished(() => worked.close());
  expect(worked.runUntil(() => worked.idle)).toBe(true);
  const kinds = worked.neighbour.station.register.latest(200).map(({ kind }) => kind);
  expect(kinds.filter((kind) => /^train-(entered|arrived)|irregularity/.test(kind))).toEqual([
    'train-entered',
    'train-arrived',
  ]);
});
