/** What the entries alone say that a section's state must be. It shares no code with the station. */
import type { Register } from '../../main/register/register.ts';
import type { SectionState } from '../../main/station/section-state.ts';

function toldBy(register: Register, section: string) {
  const told = {
    position: 'closed',
    trainIn: false,
    lssOff: false,
    rows: 0,
    controls: {} as Record<string, string>,
  };
  const entries = register.sql<{ row: number | null; detail: string }>(
    'SELECT row, detail FROM entries WHERE section = ? ORDER BY seq',
  );
  for (const { row, detail } of entries.all(section)) {
    const fact = JSON.parse(detail);
    told.rows = Math.max(told.rows, row ?? 0);
    if (fact.kind === 'line-clear-obtained') told.position = 'tgt';
    if (fact.kind === 'line-clear-given') told.position = 'tcf';
    if (fact.kind === 'train-entered' && fact.onLineClear) told.trainIn = true;
    if (fact.kind === 'lss-cleared' || fact.kind === 'lss-replaced')
      told.lssOff = fact.kind === 'lss-cleared';
    if (fact.kind === 'control-set' && fact.control !== 'handle')
      told.controls[fact.control] = fact.position;
    if (fact.kind === 'section-closed') Object.assign(told, { position: 'closed', trainIn: false });
  }
  return told;
}

/** The saved state and the entries' account of it, in the same shape, to be compared. */
export function accountsOf(register: Register, section = 'a') {
  const told = toldBy(register, section);
  const { end, ledger } = register.savedState<SectionState>(section)!;
  const controls = Object.entries(end.controls).filter(([control]) => control in told.controls);
  const saved = {
    position: end.position,
    trainIn: end.train !== 'none',
    lssOff: end.lssOff,
    rows: ledger.rows,
    controls: Object.fromEntries(controls),
  };
  return { saved, told };
}
