import type { REGISTER_CALLS } from '../../preload/contract/register.ts';
import type { App } from '../console/app.ts';
import type { Feature } from '../console/feature.ts';
import { runJob } from '../jobs/run-job.ts';
import { offerPaper } from '../printing/papers.ts';
import { sessionOf } from '../staff/session.ts';
import { Refused } from '../station/refused.ts';
import { everySection } from '../station/settings.ts';
import type { Station } from '../station/station.ts';
import { backupFolder, backupsIn } from './backup-record.ts';
import { dayPage, entriesBehind } from './day-page.ts';
import { Keeping } from './keeping.ts';
import { longWork } from './long-work.ts';
import { recoveryOf } from './recovery.ts';
import { kindsWritten, search } from './search.ts';
import { closingHash } from './verify.ts';
import { confirmSection, enterLate, writeCorrection, writeRemark } from './writing.ts';

/** All that may be asked while the register cannot be opened. */
const DESPITE_A_FAULT = /^(recovery\.|folder\.choose$|pc\.)/;

const NO_REGISTER = {
  section: null,
  code: 'no-register',
  level: 'danger',
  says: 'There is no register, and no section can be taken as closed. Work and write on paper.',
} as const;

export function registerFeature(app: App): Feature<typeof REGISTER_CALLS> {
  const recovery = recoveryOf(app);
  let keeping: Keeping | null = null;
  const station = (): Station => app.need().station;
  const kept = (): Keeping => app.need() && (keeping as Keeping);
  const administrator = (): string | null => sessionOf(app.need()).nameOf('administrator');
  return {
    handlers: {
      'register.sections': () =>
        everySection(station().register).map(({ id, neighbour }) => ({ id, name: neighbour.name })),
      'register.day': (wanted) =>
        dayPage(station().register, { ...wanted, zone: station().settings.zone }),
      'register.row': ({ section, row, day }) =>
        entriesBehind(station().register, section, row, { day, zone: station().settings.zone }),
      'register.kinds': () => kindsWritten(station().register),
      'register.search': (wanted) => search(station().register, wanted, station().settings.zone),
      'register.remark': (remark) => writeRemark(station(), remark),
      'register.enter-late': (late) => enterLate(station(), late),
      'register.correct': (correction) => writeCorrection(station(), correction),
      'register.confirm-section': (agreed) => confirmSection(station(), agreed),
      'register.print': async (wanted) => {
        const input = { ...wanted, file: kept().file, nowMs: station().clock.wallMs() };
        const paper = await app.withProgress('Making up the pages', (report) =>
          runJob('register.print', input, report),
        );
        return offerPaper(app, () => paper);
      },
      'register.export': ({ from, to, format }) => {
        const { file } = kept();
        return app.files.save(
          `register-${station().settings.code}-${from}-${to}.${format}`,
          (out) =>
            longWork(app, 'Exporting the register', (report) =>
              runJob('register.export', { file, from, to, out }, report),
            ),
        );
      },
      'register.verify': ({ closing }) => kept().verify(closing ? closingHash(closing) : undefined),
      'register.back-up': () => kept().backUp(),
      'register.backup-folder': async ({ folder }) => {
        const [open, by] = [station(), administrator()];
        const file = await kept().chooseFolder(folder);
        open.record({ kind: 'settings', by, text: `Backups go to ${folder}` });
        return file;
      },
      'register.backups': () => backupsIn(backupFolder(app.need().folder)),
      'register.restore': ({ file }) => recovery.restore(app.need().folder, file, administrator()),
      'recovery.restore': ({ file }) => recovery.restore(recovery.needLost(), file, null),
      'recovery.begin-again': () => recovery.beginAgain(),
      'recovery.try-again': () => {
        if (recovery.fault) recovery.open(recovery.fault.folder);
        if (recovery.fault) throw new Refused('no-register', recovery.fault.says);
      },
    },
    views: {
      registerHead: () => app.desk?.station.register.head().seq ?? 0,
      backup: () => keeping?.view ?? null,
      unknownSections: () => [...(app.desk?.station.unknown ?? [])],
      registerFault: () => recovery.fault,
    },
    alarms: () => (recovery.fault ? [NO_REGISTER] : (keeping?.alarms() ?? [])),
    permit: (_access, name) => {
      if (recovery.fault && !DESPITE_A_FAULT.test(name))
        throw new Refused('no-register', recovery.fault.says);
    },
    attach: (desk) => {
      keeping = new Keeping(app, desk);
      return () => {
        keeping?.close();
        keeping = null;
      };
    },
  };
}
