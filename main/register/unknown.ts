/** A register that is not the one last written cannot know what is in its sections. */
import type { Refusal } from '../block/work.ts';
import type { Register } from './register.ts';

const UNKNOWN = 'unknown-sections';

interface Unknown {
  /** Every other section is unknown. */
  confirmed: string[];
  /** The file is a backup, and no entry yet says that it has been put in use. */
  backup?: boolean;
}

export const STILL_UNKNOWN: Refusal = {
  code: 'section-unknown',
  says: 'The state of this section is unknown: confirm it with the other station first.',
};

export function markUnknown(register: Register, backup = false): void {
  register.saveDocument(UNKNOWN, { confirmed: [], backup } satisfies Unknown);
}

export function isBackup(register: Register): boolean {
  return register.document<Unknown | null>(UNKNOWN)?.backup ?? false;
}

/** A section that has had trains and has lost its state is never taken for a closed one. */
function hasLostState(register: Register, id: string): boolean {
  const anyTrain = register.sql('SELECT 1 FROM entries WHERE section = ? AND row > 0');
  return !register.savedState(id) && anyTrain.get(id) !== undefined;
}

export function unknownAmong(register: Register, sections: readonly { id: string }[]): string[] {
  if (sections.some(({ id }) => hasLostState(register, id))) markUnknown(register);
  const unknown = register.document<Unknown | null>(UNKNOWN);
  return unknown
    ? sections.map(({ id }) => id).filter((id) => !unknown.confirmed.includes(id))
    : [];
}

export function markConfirmed(register: Register, id: string, isLast: boolean): void {
  const confirmed = [...(register.document<Unknown | null>(UNKNOWN)?.confirmed ?? []), id];
  register.saveDocument(UNKNOWN, isLast ? null : { confirmed });
}
