import { onTestFinished, vi } from 'vitest';
import { startWatchedApp } from '../support/app.ts';
import { scratchFolder } from '../support/folders.ts';
import { signatureOf } from '../support/signing.ts';
import { setUpFolder, type TestPerson, type TestStation } from '../support/stations.ts';

/** A console on this folder, and short ways to work it. */
export function openOffice(folder: string, practice = false) {
  const { app, views } = startWatchedApp(folder, practice);
  /** 'ok', or the refusal's code. */
  const tries = async (name: string, input: object = {}) => {
    const outcome = await app.call(name, input);
    return outcome.ok ? 'ok' : outcome.code;
  };
  return {
    app,
    views,
    folder,
    tries,
    async does(name: string, input: object = {}): Promise<any> {
      const outcome = await app.call(name, input);
      if (!outcome.ok) throw new Error(`${name}: ${outcome.says}`);
      return outcome.value;
    },
    sign: (who: TestPerson, pin = who.pin) => signatureOf(app, { ...who, pin }),
    signsIn: (who: TestPerson, pin = who.pin, role = who.roles[0]) =>
      tries('staff.sign-in', { ...signatureOf(app, { ...who, pin }), role }),
    entries: (kind: string) =>
      app
        .need()
        .station.register.latest(1000)
        .filter((entry) => entry.kind === kind),
    /** Every write fails until this is called with false. */
    failWrites: (fail = true) =>
      void app.need().station.register.db.pragma(`query_only = ${Number(fail)}`),
    /** A train passes the Last Stop Signal, which leaves the section open. */
    occupy: (id: string) => app.need().station.submit(id, { type: 'track', event: 'enters' }),
    restart() {
      app.close();
      return openOffice(folder);
    },
  };
}

export type Office = ReturnType<typeof openOffice>;

export async function newOffice(station: TestStation = {}) {
  return openOffice(await setUpFolder(scratchFolder(), station));
}

export function stopTheClock(at = '2027-03-01T10:00:00+05:30') {
  vi.useFakeTimers({
    now: new Date(at),
    toFake: ['Date', 'performance', 'setTimeout', 'clearTimeout'],
  });
  onTestFinished(() => void vi.useRealTimers());
}
