/** Who is at the console, and the staff list. */
import { z } from 'zod';
import { line } from '../../main/procedures/text.ts';
import { command, gives } from './call.ts';
import { DUTY_CALLS, type DutyViews } from './duty.ts';
import { PN_CALLS } from './private-numbers.ts';
import { personId, personSchema, pin, ROLES, signature, type Person, type Role } from './people.ts';

export const STAFF_CALLS = {
  ...DUTY_CALLS,
  ...PN_CALLS,
  /** As SM it takes a vacant duty or unlocks one's own. Any other role leaves the duty alone. */
  'staff.sign-in': command('anyone', signature.extend({ role: z.enum(ROLES) })),
  'staff.sign-out': command('anyone', z.object({})),
  'staff.lock': command('sm', z.object({})),
  'staff.add': command('administrator', personSchema.extend({ pin })),
  'staff.change': command('administrator', personSchema.extend({ person: personId })),
  'staff.remove': command('administrator', z.object({ person: personId })),
  'staff.reset-pin': command('administrator', z.object({ person: personId, newPin: pin })),
  'staff.change-pin': command('anyone', signature.extend({ newPin: pin })),
  /** Each of these two gives the next recovery code. */
  'staff.recover': gives<string>()(
    'anyone',
    z.object({ person: personId, code: line(40), newPin: pin }),
  ),
  'staff.renew-recovery-code': gives<string>()('administrator', z.object({})),
};

export interface StaffView {
  /** The sample staff of practice, who have no PINs and may do everything. */
  sample: boolean;
  people: Person[];
  duty: { person: Person; sinceMs: number; locked: boolean } | null;
  /** An inspector or administrator who is signed in beside the SM. */
  visitor: { name: string; role: Role } | null;
}

export interface StaffViews extends DutyViews {
  staff: StaffView | null;
}
