/** One measurement beside its floor, taken in the same run. */
export interface Figure {
  name: string;
  unit: string;
  value: number;
  /** Left out where the goal is a plain limit and no ratio. */
  floor?: number;
  /** The most that the ratio, or with no floor the value, may be. Left out for information. */
  goal?: number;
}

export function quantile(samples: number[], q: number) {
  const sorted = samples.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(q * sorted.length))];
}

export const median = (samples: number[]) => quantile(samples, 0.5);

export async function timed(work: () => unknown) {
  const startMs = performance.now();
  await work();
  return performance.now() - startMs;
}

export function lineOf({ name, unit, value, floor, goal }: Figure) {
  const amount = (count: number) => `${Number(count.toPrecision(3))} ${unit}`;
  const judged = floor === undefined ? value : value / floor;
  const limit = floor === undefined ? amount(goal ?? 0) : `${goal}x`;
  return [
    name.padEnd(50),
    amount(value).padStart(11),
    (floor === undefined ? '' : amount(floor)).padStart(11),
    (floor === undefined ? '' : `${judged.toFixed(2)}x`).padStart(7),
    goal === undefined ? '' : ` ${judged <= goal ? 'met   ' : 'MISSED'} ${limit}`,
  ].join(' ');
}
