import type { App } from '../../main/console/app.ts';
import { sessionOf } from '../../main/staff/session.ts';
import type { TestPerson } from './stations.ts';

export function signatureOf(app: App, { name, pin }: TestPerson) {
  const person = sessionOf(app.need()).roll.members.find((each) => each.name === name)!.id;
  return { person, pin };
}

/** Through the gate, as the screen does it. */
export async function signIn(app: App, who: TestPerson, role = who.roles[0]) {
  const outcome = await app.call('staff.sign-in', { ...signatureOf(app, who), role });
  if (!outcome.ok) throw new Error(outcome.says);
}
