/** Registers and saved states hold these names: add to them, and never rename one. */
export const PROCEDURE_IDS = ['despatch', 'receive', 'cancel', 'push-back'] as const;
export type ProcedureId = (typeof PROCEDURE_IDS)[number];
