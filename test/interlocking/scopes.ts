/** The searches that are run, and their bounds. */
import { MAKE_NAMES, type Make, type Siding } from '../../main/block/controls.ts';
import type { Scope } from './world.ts';

type Sidings = readonly [Siding | null, Siding | null];

const NONE: Sidings = [null, null];
const EACH_WAY: Sidings = ['slip', 'catch'];

export function scope(make: Make, atOnce: number, inFlight: number, [x, y]: Sidings = NONE): Scope {
  const fitting = (siding: Siding | null) => ({ make, siding, evaluator: true });
  return { fittings: [fitting(x), fitting(y)], atOnce, inFlight };
}

/** The makes of one family step alike, so one stands for each. */
export const QUICK: Scope[] = [
  scope('kyosan', 2, 0),
  scope('daido', 2, 0),
  scope('kyosan', 2, 1),
  scope('ufsbi', 2, 0),
  scope('kyosan', 2, 0, EACH_WAY),
];

export const FULL: Scope[] = [
  ...QUICK,
  scope('daido', 2, 1),
  scope('ufsbi', 2, 1),
  scope('daido', 2, 0, EACH_WAY),
  scope('ufsbi', 2, 0, EACH_WAY),
  scope('kyosan', 2, 0, ['slip', 'slip']),
  scope('kyosan', 2, 0, ['catch', 'catch']),
  scope('kyosan', 2, 1, EACH_WAY),
  scope('kyosan', 3, 0),
  scope('daido', 3, 0),
];

export const WITH_A_LOCK_OUT: Scope[] = [scope('ufsbi', 2, 2)];

export function nameOf({ fittings: [x, y] }: Scope): string {
  const sidings =
    x.siding || y.siding ? `, ${x.siding ?? 'no'} and ${y.siding ?? 'no'} siding` : '';
  return `${MAKE_NAMES[x.make]}${sidings}`;
}
