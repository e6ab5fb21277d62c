/** The railway's words, for the screen to show. No rule comes this way. */
export { beatsInWords, BELL_CODE, isDanger, SIGNALS } from '../../main/block/bell-code.ts';
export type { Heard, Signal } from '../../main/block/bell-code.ts';
export {
  buttonsOf,
  controlsOf,
  FAMILY,
  MAKE_NAMES,
  MAKES,
  SIDINGS,
} from '../../main/block/controls.ts';
export type {
  Button,
  Control,
  Family,
  Make,
  PositionOf,
  Setting,
  Siding,
} from '../../main/block/controls.ts';
export type { Arrow, Indications } from '../../main/block/indications.ts';
export type { Question } from '../../main/procedures/checklists/procedure.ts';
export type { Entry } from '../../main/procedures/entries.ts';
export { buttonName, CONTROL_NAMES, settingInWords } from '../../main/procedures/names.ts';
export { DESCRIPTIONS } from '../../main/procedures/passage.ts';
export type { Description, Train } from '../../main/procedures/passage.ts';
export type { ProcedureId } from '../../main/procedures/procedure-ids.ts';
export { MOST_SECTIONS, WAY_NAMES } from '../../main/procedures/section.ts';
export type { Section, StationSettings, WayOfWorking } from '../../main/procedures/section.ts';
export { dayOf, exactTime, printedTime } from '../../main/register/time.ts';
