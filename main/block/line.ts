/** What an end makes of the far end's status, and of losing it. */
import { FAMILY } from './controls.ts';
import { LINE_CLOSED, paired, type LineStatus } from './end.ts';
import { endCancelTimer, startCancelling } from './line-clear.ts';
import { permits, type Work } from './work.ts';

function followSender(work: Work, far: LineStatus): void {
  const { end, facts } = work;
  if (end.train === 'none' && far.train !== 'none') {
    end.train = 'entered';
    end.buzzer = 'entry';
    facts.push({ kind: 'train-entered', way: 'in', onLineClear: true, pastSignalAtOn: false });
  }
  if (end.train === 'entered' && far.train === 'returned') {
    end.train = 'returned';
    facts.push({ kind: 'train-returned' });
  }
  if (end.cancel === 'none' && far.cancel !== 'none') startCancelling(work, null);
  if (far.cancel === 'free') endCancelTimer(work);
}

function followReceiver({ end, facts, fitting }: Work, far: LineStatus): void {
  // The receiver remembers a train that this end failed to write down before it restarted.
  if (end.train === 'none' && far.train !== 'none') {
    end.train = 'entered';
    facts.push({ kind: 'train-entered', way: 'out', onLineClear: true, pastSignalAtOn: false });
  }
  if (end.train !== 'entered' || far.train !== 'arrived') return;
  end.train = 'arrived';
  // Only a panel shows the sender that the train is out. Elsewhere he learns it by telephone.
  if (FAMILY[fitting.make] === 'panel') {
    facts.push({ kind: 'train-arrived', way: 'out', onLineClear: true });
  }
}

function followHold({ end, facts }: Work, far: LineStatus): void {
  if (end.held !== 'no' || far.held === 'no' || far.held === 'far') return;
  end.held = 'far';
  end.buzzer = 'entry';
  facts.push(
    far.held === 'entry'
      ? { kind: 'train-entered', way: 'in', onLineClear: false, pastSignalAtOn: false }
      : { kind: 'train-arrived', way: 'out', onLineClear: false },
  );
}

export function hear(work: Work, far: LineStatus): void {
  const { end, before, facts } = work;
  end.far = far;
  if (!before.far) facts.push({ kind: 'link', up: true });
  if (far.shunting !== (before.far?.shunting ?? false)) {
    facts.push({ kind: 'far-shunting', on: far.shunting });
  }
  if (far.suspensions > end.suspensions) {
    end.suspensions = far.suspensions;
    if (!end.suspended) facts.push({ kind: 'far-end-suspended' });
    end.suspended = true;
  }
  if (end.suspended || far.suspended) return;
  if (paired(end) && end.position === 'tcf') followSender(work, far);
  if (paired(end) && end.position === 'tgt') followReceiver(work, far);
  followHold(work, far);
}

export function loseLine({ end, facts }: Work): void {
  if (end.far) facts.push({ kind: 'link', up: false });
  end.far = null;
}

export function suspend({ end }: Work): void {
  if (!end.suspended) end.suspensions += 1;
  end.suspended = true;
}

/** Brings a suspended instrument to Line Closed. Proving the section clear is the SMs' part. */
export function restore(work: Work): void {
  const { end } = work;
  // A shunt move that never came back on the track circuits is part of what was proved clear.
  const { shuntMoveOut } = end;
  end.shuntMoveOut = false;
  if (!permits(work, 'restore')) {
    end.shuntMoveOut = shuntMoveOut;
    return;
  }
  Object.assign(end, LINE_CLOSED);
  end.suspended = false;
  end.held = 'no';
  end.buzzer = 'off';
  end.approach = 'none';
  end.netAxles = 0;
  // Either end may have come back from a backup, with older numbers than the other remembers.
  end.asked = Math.max(end.asked, end.far?.answered ?? 0);
  end.answered = end.far?.asked ?? end.answered;
  work.facts.push({ kind: 'instrument-restored' });
}
