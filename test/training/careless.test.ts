import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../support/folders.ts';
import { CarelessUser } from './careless.ts';

/** Each ends in a rare muddle, such as Line Clear at the receiver alone, or with no PN. */
const HARD_SEEDS = [92, 178, 282, 337, 685, 768, 804];
const FIRST_SEEDS = Array.from(
  { length: Number(process.env.CARELESS_SEEDS ?? 10) },
  (_, at) => at + 1,
);
const SEEDS = [...new Set([...FIRST_SEEDS, ...HARD_SEEDS])];

test.each(SEEDS)('the neighbour never leaves a careless user stuck: seed %i', (seed) => {
  const user = new CarelessUser(seed, scratchFolder());
  onTestFinished(() => user.desk.close());
  user.blunder(45);
  expect(user.recover()).toBe(true);
});

test('words that a power cut kept from the neighbour reach him after the restart', () => {
  const user = new CarelessUser(1, scratchFolder());
  onTestFinished(() => user.desk.close());
  const speech = { what: 'ask', train: { number: '17225', description: 'passenger' } } as const;
  const heard = () =>
    user.neighbour.station.register.latest(50).filter(({ kind }) => kind === 'telephone');
  user.powerCutDuring(() =>
    user.desk.station.submit('a', { type: 'entry', entry: { type: 'say', speech } }),
  );
  expect(heard()).toMatchObject([{ train: '17225' }]);
  user.powerCutDuring(() => {});
  expect(heard()).toHaveLength(1);
});

test.each([1, 2, 3])('clearing the section ends whatever was going on: seed %i', (seed) => {
  const user = new CarelessUser(seed, scratchFolder());
  onTestFinished(() => user.desk.close());
  user.blunder(30);
  user.clear();
  expect([user.place.ledger.jobs, user.neighbour.trains().run]).toEqual([[], null]);
  expect([user.recover(), user.suspendedUnasked]).toEqual([true, false]);
});
