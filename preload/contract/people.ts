import { z } from 'zod';
import { line } from '../../main/procedures/text.ts';

export const ROLES = ['sm', 'inspector', 'administrator'] as const;
export type Role = (typeof ROLES)[number];

export const ROLE_NAMES: Record<Role, string> = {
  sm: 'Station master',
  inspector: 'Inspector',
  administrator: 'Administrator',
};

export const MOST_STAFF = 100;

export const personId = z.string().min(1, 'Choose a name').max(40);

export const personSchema = z.object({
  name: line(40),
  roles: z
    .array(z.enum(ROLES))
    .min(1, 'Everyone needs at least one role')
    .max(ROLES.length)
    .transform((roles) => ROLES.filter((role) => roles.includes(role))),
});

export interface Person extends z.infer<typeof personSchema> {
  id: string;
}

/** A PIN that is being chosen. */
export const pin = z.string().regex(/^\d{4,12}$/, 'A PIN is 4 to 12 digits');

/** A name with its PIN. Sample staff leave the PIN empty. */
export const signature = z.object({ person: personId, pin: z.string().max(40) });
export type Signature = z.infer<typeof signature>;
