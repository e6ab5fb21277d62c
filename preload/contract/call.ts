import type { z } from 'zod';

/** Who may make a call. `staff` is anyone signed in; the main process enforces it. */
export type Access = 'anyone' | 'staff' | 'sm' | 'inspector' | 'administrator';

/** A command or query: what it takes, who may make it, and what it gives back. */
export interface Call<Schema extends z.ZodType = z.ZodType, Value = unknown> {
  input: Schema;
  access(input: z.output<Schema>): Access;
  /** Only its type is used. */
  value?: Value;
}

export type Calls = Record<string, Call>;

export function gives<Value = void>() {
  return <Schema extends z.ZodType>(
    access: Access | ((input: z.output<Schema>) => Access),
    input: Schema,
  ): Call<Schema, Value> => ({
    input,
    access: typeof access === 'function' ? access : () => access,
  });
}

/** A call that gives nothing back. */
export const command = gives();

export type ValueOf<C> = C extends Call<z.ZodType, infer Value> ? Value : never;

export type Outcome<Value = unknown> =
  { ok: true; value: Value } | { ok: false; code: string; says: string };
