import type { App } from '../console/app.ts';
import { Refused } from '../station/refused.ts';

const IN_HAND = new WeakMap<App, string>();

/** One at a time: the bells keep a core to themselves, and no file is moved from under a reader. */
export async function longWork<Result>(
  app: App,
  what: string,
  work: (report: (done: number) => void) => Promise<Result>,
): Promise<Result> {
  const other = IN_HAND.get(app);
  if (other)
    throw new Refused('busy', `${other} is still going on: try again when it has finished.`);
  IN_HAND.set(app, what);
  try {
    return await app.withProgress(what, work);
  } finally {
    IN_HAND.delete(app);
  }
}
