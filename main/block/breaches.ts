/**
 * Beside the railway's own instrument nothing is refused, since it has happened. The same locking
 * table then names the rule that was broken. Locks on buttons, keys in hand and the far end are
 * left out: the console cannot see those.
 */
import { GUARDS, type Operation } from './guards.ts';
import { LOCKS, type LockCode } from './locks.ts';
import type { Work } from './work.ts';

const breach = (says: string, para: string): { says: string; para: string } => ({ says, para });
const PRECAUTIONS = 'BWM 3.9 to 3.11';

const OF_LOCKS = {
  suspended: breach('The instrument was used while block working was suspended', 'BWM 8.1'),
  'section-held': breach('A train with no Line Clear still held the section', 'G.R. 14.08'),
  'not-closed': breach('The instrument was not at Line Closed', PRECAUTIONS),
  'signals-reversed': breach('A signal control was still reversed', PRECAUTIONS),
  'switch-reversed': breach('Switch S1 or S2 was still reversed', PRECAUTIONS),
  shunting: breach('The shunt key was out, or a shunt move was in the section', PRECAUTIONS),
  'far-shunting': breach("The other station's shunt key was out", PRECAUTIONS),
  'siding-key-out': breach('The siding key was still out', 'BWM 3.4'),
  'line-occupied': breach('The axle counter showed the section occupied', 'BWM 3.5'),
  'no-line-clear': breach('This station did not hold Line Clear', 'BWM 3.14'),
  'line-clear-used': breach('A train had already used this Line Clear', 'BWM 3.14'),
  cancelling: breach('This Line Clear was being cancelled', 'BWM 5.4'),
  'line-clear-stands': breach('The section was closed with Line Clear not cancelled', 'BWM 5.4'),
  'train-in-section': breach('The train was not recorded as out of the section', 'G.R. 14.10'),
  'push-back-not-cancelled': breach('The push back was not cancelled before closing', 'BWM 5.4'),
  'timer-running': breach('The cancellation time had not run out', 'BWM 5.4'),
  'home-off': breach('The Home was off for a move from this section', 'BWM 3.14'),
  'lss-off': breach('The Last Stop Signal was off for a move into this section', 'BWM 3.14'),
  's2-normal': breach('The Home was taken off at Train Going To with S2 normal', 'BWM 3.2'),
  'slip-not-set': breach('The slip siding points lay for the siding', 'BWM 3.4'),
  'catch-not-set': breach('The catch siding points lay for the siding', 'BWM 3.4'),
  'siding-key-not-due': breach('The siding key was drawn with no Line Clear for it', 'BWM 3.4'),
  'panel-train-not-stopped': breach('The catch key was drawn before the train stopped', 'BWM 3.4'),
  'key-trapped': breach('The key left the points while they were set', 'BWM 3.4'),
  'key-not-at-points': breach('The points were set without their key', 'BWM 3.4'),
  'train-not-stopped': breach('The catch points were set before the train stopped', 'BWM 3.4'),
  'points-in-use': breach('The points were moved with a train signalled over them', 'BWM 3.4'),
} satisfies Partial<Record<LockCode, object>>;

export const BREACHES = {
  ...OF_LOCKS,
  'pn-given-twice': breach(
    'The same private number was given twice running: replace it',
    'BWM Part B, private numbers',
  ),
};
export type Breach = keyof typeof BREACHES;

export function breachesOf({ end, fitting }: Work, operation: Operation): Breach[] {
  return GUARDS[operation].filter(
    (code): code is keyof typeof OF_LOCKS => code in OF_LOCKS && LOCKS[code].locks(end, fitting),
  );
}
