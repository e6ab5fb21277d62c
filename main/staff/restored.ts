import type { Session } from './session.ts';
import type { Sheets } from './sheets.ts';

const SEEN = 'restore-seen-by-staff';
/** A restored register is opened at once, so its entry is among the last. */
const LOOK_BACK = 100;

/** Since a backup was made, the duty may have changed and more of its sheet may have been used. */
export function distrustIfRestored(session: Session, sheets: Sheets): void {
  const { register } = session.station;
  const restored = register.latest(LOOK_BACK).findLast(({ kind }) => kind === 'restored');
  if (!restored || restored.seq === register.document<number>(SEEN)) return;
  if (!session.sample) session.changeDuty(null, []);
  sheets.withdrawBegun('The register was restored from a backup');
  register.saveDocument(SEEN, restored.seq);
}
