/** The shunt key, and the slip or catch siding key with its points (BWM 3.4). */
import type { PositionOf } from './controls.ts';
import { holding } from './end.ts';
import { move, permits, type Work } from './work.ts';

export function workShuntKey(work: Work, position: PositionOf<'shunt-key'>): void {
  if (position === 'in' || permits(work, 'draw-shunt-key')) {
    move(work, { control: 'shunt-key', position });
  }
}

function drawSidingKey(work: Work): boolean {
  if (!holding(work.end, 'emergency-release')) return permits(work, 'draw-siding-key');
  if (!permits(work, 'emergency-release')) return false;
  work.facts.push({ kind: 'emergency-release' });
  return true;
}

export function workSidingKey(work: Work, position: PositionOf<'siding-key'>): void {
  const from = work.end.controls['siding-key'];
  if (from === 'in' && !drawSidingKey(work)) return;
  if (from === 'points' && !permits(work, 'take-key-from-points')) return;
  move(work, { control: 'siding-key', position });
}

export function workPoints(work: Work, position: PositionOf<'siding-points'>): void {
  if (permits(work, position === 'set' ? 'set-points' : 'restore-points')) {
    move(work, { control: 'siding-points', position });
  }
}
