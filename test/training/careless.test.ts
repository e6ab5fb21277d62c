import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../support/folders.ts';
import { CarelessUser } from './careless.ts';

const SEEDS = Array.from({ length: Number(process.env.CARELESS_SEEDS ?? 10) }, (_, at) => at + 1);

test.each(SEEDS)('the neighbour never leaves a careless user stuck: seed %i', (seed) => {
  const user = new CarelessUser(seed, scratchFolder());
  onTestFinished(() => user.desk.close());
  user.blunder(45);
  expect(user.recover()).toBe(true);
});
