import type { Person } from '../../preload/contract/people.ts';
import type { STAFF_CALLS, StaffView } from '../../preload/contract/staff.ts';
import type { App } from '../console/app.ts';
import type { Desk } from '../console/desk.ts';
import type { Feature } from '../console/feature.ts';
import { offerPaper } from '../printing/papers.ts';
import { ifWritable } from './if-writable.ts';
import { sectionsInCharge } from './charge.ts';
import { Checks } from './checks.ts';
import { comeOnDuty, handOver, recordTest, signOff } from './handover.ts';
import * as people from './people.ts';
import { distrustIfRestored } from './restored.ts';
import { Session, sessionOf } from './session.ts';
import { issueOnPaper, usedSheetPaper } from './sheet-papers.ts';
import { Sheets } from './sheets.ts';
import { Visit } from './visit.ts';

interface Office {
  checks: Checks;
  sheets: Sheets;
}

/** The screen never gets a hash. */
const shown = ({ id, name, roles }: Person): Person => ({ id, name, roles });

function staffViewOf({ sample, roll, duty, onDuty, visitor }: Session): StaffView {
  return {
    sample,
    people: roll.members.map(shown),
    duty: duty && onDuty && { person: shown(onDuty), sinceMs: duty.sinceMs, locked: duty.locked },
    visitor,
  };
}

export function staffFeature(app: App): Feature<typeof STAFF_CALLS> {
  const refresh = (): void => app.refresh();
  const visit = new Visit(refresh);
  const session = (): Session => sessionOf(app.need());
  const offices = new WeakMap<Desk, Office>();
  const office = (): Office => offices.get(app.need()) as Office;
  let lastFolder: string | undefined;
  return {
    // With no station open there are no staff, and nothing of a station's to protect.
    permit: (access) => {
      if (app.desk && access !== 'anyone') session().permit(access);
    },
    handlers: {
      'staff.sign-in': async ({ role, ...signature }) => {
        const member = await session().signer(signature, role);
        if (role === 'sm') comeOnDuty(session(), member);
        else visit.begin(member.id, role);
      },
      'staff.sign-out': () => visit.end(),
      'staff.lock': () => {
        session().lock();
        visit.end();
      },
      'staff.add': (person) => people.addPerson(session(), person),
      'staff.change': ({ person, ...now }) => people.changePerson(session(), person, now),
      'staff.remove': ({ person }) => people.removePerson(session(), person),
      'staff.reset-pin': ({ person, newPin }) => people.resetPin(session(), person, newPin),
      'staff.change-pin': ({ newPin, ...old }) => people.changePin(session(), old, newPin),
      'staff.recover': (asked) => people.recover(session(), asked),
      'staff.renew-recovery-code': () =>
        people.renewRecoveryCode(session(), {
          by: session().nameOf('administrator'),
          text: 'A new recovery code was issued',
        }),
      'duty.hand-over': (handover) => handOver(session(), handover),
      'duty.sign-off': ({ pin }) => signOff(session(), pin),
      'duty.test': ({ section, fault }) => recordTest(session(), section, fault),
      'duty.daily-check': async ({ day, remarks, ...signature }) => {
        const { name } = await session().signer(signature, 'sm');
        office().checks.daily(name, day, remarks);
      },
      'duty.inspect': ({ remarks }) =>
        office().checks.inspection(session().permit('inspector'), remarks),
      'duty.time-check': ({ minutesFast }) =>
        office().checks.time(session().permit('sm'), minutesFast),
      'pn.sheet': ({ serial }) => office().sheets.view(serial),
      'pn.cancel': ({ what, reason }) => office().sheets.cancel(what, reason),
      'pn.print': ({ serial }) => {
        const paper = usedSheetPaper(session().station.settings, office().sheets.view(serial));
        return offerPaper(app, () => paper);
      },
      'pn.issue-on-paper': () => {
        const paper = issueOnPaper(session().station, session().permit('inspector'));
        return offerPaper(app, () => paper);
      },
    },
    views: {
      staff: () => app.desk && staffViewOf(session()),
      duty: () =>
        app.desk && {
          sections: sectionsInCharge(session()),
          timeCheckDue: office().checks.timeCheckDue,
          last: office().checks.last,
        },
    },
    attach: (desk) => {
      // A change of set-up reopens the same station, and leaves its administrator signed in.
      if (desk.folder !== lastFolder) visit.end();
      lastFolder = desk.folder;
      const opened = new Session(desk, visit);
      const { station } = desk;
      const sheets = new Sheets(station);
      ifWritable(() => distrustIfRestored(opened, sheets));
      const checks = new Checks(station, refresh);
      offices.set(desk, { checks, sheets });
      return () => checks.close();
    },
    close: () => visit.end(),
  };
}
