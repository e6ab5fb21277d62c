import type { ProcedureId } from '../procedure-ids.ts';
import { CANCEL } from './cancel.ts';
import { DESPATCH } from './despatch.ts';
import type { Procedure } from './procedure.ts';
import { PUSH_BACK } from './push-back.ts';
import { RECEIVE } from './receive.ts';

export const PROCEDURES: Record<ProcedureId, Procedure> = {
  despatch: DESPATCH,
  receive: RECEIVE,
  cancel: CANCEL,
  'push-back': PUSH_BACK,
};
