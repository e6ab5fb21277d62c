/** A real station's console going to practice, and coming back. */
import type { App } from '../console/app.ts';
import type { Desk } from '../console/desk.ts';
import { ifWritable } from '../staff/if-writable.ts';
import { sessionOf } from '../staff/session.ts';
import { checkAllClosed } from './change.ts';

const AWAY = 'away-in-practice';

/**
 * Practice takes the screen and the lines from the station, so no train may need them.
 * The station is left locked, so that whoever practises does not come back as its SM.
 */
export function leaveForPractice({ desk }: App): void {
  if (!desk || desk.practice) return;
  const { station } = desk;
  const session = sessionOf(desk);
  session.permit('staff');
  checkAllClosed(station, 'practise');
  const text = 'Console taken for practice: nothing is recorded here until it returns';
  station.record({ kind: 'practice-visit', by: session.nameOf('staff'), text }, () =>
    station.register.saveDocument(AWAY, true),
  );
  session.lock();
}

/** By the button or by a restart. */
export function noteReturn({ station }: Desk): void {
  if (!station.register.document<boolean>(AWAY)) return;
  ifWritable(() =>
    station.record({ kind: 'practice-visit', text: 'Console back from practice' }, () =>
      station.register.saveDocument(AWAY, false),
    ),
  );
}
