import type { Refusal } from '../block/work.ts';

/** An expected "no", thrown. Its message is for the user: it names the cause and what to do. */
export class Refused extends Error {
  readonly code: string;

  constructor(code: string, says: string) {
    super(says);
    this.code = code;
  }
}

export function throwIfRefused(refusal: Refusal | null): void {
  if (refusal) throw new Refused(refusal.code, refusal.says);
}

/** Some libraries throw strings. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
