import type { ProcedureId } from '../procedure-ids.ts';
import { CANCEL } from './cancel.ts';
import { DESPATCH } from './despatch.ts';
import { FREE_HANDLE } from './free-handle.ts';
import { NEIGHBOUR_CALLS } from './neighbour-calls.ts';
import { CANCEL_LAST, OBSTRUCTION, REFUSE, SIGNAL_IN_ERROR, WARNER } from './obstruction.ts';
import { CREW_REPORT, OVERDUE } from './overdue.ts';
import { ADMIT, LSS_FAILED, PASS_SIGNAL, RELIEF, SEEN_IN, STRAY_OUT } from './paper/authorities.ts';
import { END_INTERRUPTION, FOLLOWING_TRAIN, INTERRUPTION } from './paper/interruption.ts';
import { RESTORE } from './paper/restore.ts';
import { NEW_MEANS, RECONCILE, SUSPEND } from './paper/suspend.ts';
import {
  NO_TAIL_LAMP,
  RUNNING_AWAY,
  SEEN_UNSAFE,
  SEEN_WITHOUT_TAIL_LAMP,
  STOP_AND_EXAMINE,
  TRAIN_DIVIDED,
} from './paused-codes.ts';
import type { Procedure } from './procedure.ts';
import { PUSH_BACK } from './push-back.ts';
import { RECEIVE } from './receive.ts';
import { RESET } from './reset.ts';
import { SHUNT, SHUNT_BEYOND, STUCK_KEY } from './shunt.ts';
import { TESTING, TESTING_BACK } from './testing.ts';

export const PROCEDURES: Record<ProcedureId, Procedure> = {
  despatch: DESPATCH,
  receive: RECEIVE,
  cancel: CANCEL,
  'push-back': PUSH_BACK,
  'neighbour-calls': NEIGHBOUR_CALLS,
  refuse: REFUSE,
  obstruction: OBSTRUCTION,
  'cancel-last': CANCEL_LAST,
  'signal-in-error': SIGNAL_IN_ERROR,
  'free-handle': FREE_HANDLE,
  shunt: SHUNT,
  'stuck-key': STUCK_KEY,
  'shunt-beyond': SHUNT_BEYOND,
  'seen-unsafe': SEEN_UNSAFE,
  'seen-without-tail-lamp': SEEN_WITHOUT_TAIL_LAMP,
  'stop-and-examine': STOP_AND_EXAMINE,
  'no-tail-lamp': NO_TAIL_LAMP,
  'train-divided': TRAIN_DIVIDED,
  'running-away': RUNNING_AWAY,
  overdue: OVERDUE,
  'crew-report': CREW_REPORT,
  warner: WARNER,
  reset: RESET,
  testing: TESTING,
  'testing-back': TESTING_BACK,
  'lss-failed': LSS_FAILED,
  'pass-signal': PASS_SIGNAL,
  admit: ADMIT,
  'seen-in': SEEN_IN,
  'stray-out': STRAY_OUT,
  relief: RELIEF,
  suspend: SUSPEND,
  'new-means': NEW_MEANS,
  reconcile: RECONCILE,
  interruption: INTERRUPTION,
  'following-train': FOLLOWING_TRAIN,
  'end-interruption': END_INTERRUPTION,
  restore: RESTORE,
};
