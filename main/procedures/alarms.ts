import { BELL_CODE, isDanger } from '../block/bell-code.ts';
import { FAMILY } from '../block/controls.ts';
import { FAILURE_CAUSES, LINK_LAMP_STEADY, NO_ATTENTION } from './failures.ts';
import { jobOf, type Ledger } from './ledger.ts';
import { trainName } from './passage.ts';
import type { Section } from './section.ts';

export interface Alarm {
  code: string;
  /** Danger is red and sounds. A warning is amber. */
  level: 'danger' | 'warning';
  says: string;
}

type Rule = (ledger: Ledger, section: Section) => Alarm | null | false;

const danger = (code: string, says: string): Alarm => ({ code, level: 'danger', says });
const warning = (code: string, says: string): Alarm => ({ code, level: 'warning', says });

const linkDown = (ledger: Ledger, section: Section): boolean =>
  section.wayOfWorking !== 'beside' && !ledger.linked;

export function causesOfSuspension(ledger: Ledger, section: Section): string[] {
  const linkLampSteady = FAMILY[section.make] === 'panel' && linkDown(ledger, section);
  const callsInVain = linkDown(ledger, section) && !!ledger.bell.awaited.out?.tryOtherMeans;
  return [
    ...ledger.failures.map((cause) => FAILURE_CAUSES[cause]),
    ...(linkLampSteady ? [LINK_LAMP_STEADY] : []),
    ...(callsInVain ? [NO_ATTENTION] : []),
  ];
}

const RULES: Rule[] = [
  ({ stray }) =>
    stray &&
    danger('no-line-clear', 'A train is in the section with no Line Clear. Send nothing in.'),
  ({ bell }) => {
    const signal = bell.awaited.in?.signal;
    return (
      !!signal &&
      isDanger(signal) &&
      danger('danger-signal', `${BELL_CODE[signal].name}: acknowledge it.`)
    );
  },
  ({ obstruction }) =>
    obstruction && danger('obstruction', 'Obstruction danger stands. Let no train enter.'),
  ({ runaway }) =>
    runaway && danger('runaway', 'Vehicles are loose in the section. Let no train enter.'),
  (ledger) =>
    !!jobOf(ledger, 'warner') &&
    danger('warner', 'The Last Stop Signal went to ON before a run-through (BWM 3.14(b)).'),
  ({ passage }) =>
    !!passage?.overdue && danger('overdue', `${trainName(passage)} is overdue (BWM 5.6).`),
  (ledger, section) => {
    const [cause] = causesOfSuspension(ledger, section);
    return (
      !!cause && !ledger.suspended && danger('block-failure', `${cause}. Suspend block working.`)
    );
  },
  (ledger, section) =>
    linkDown(ledger, section) && warning('link', 'The line to the other instrument is dead.'),
  ({ paper }) =>
    paper.crossCheck === 'disagrees' &&
    warning('cross-check', 'The two registers disagree on the last three trains.'),
  (ledger) =>
    ledger.lineOccupied &&
    !ledger.suspended &&
    ledger.passage?.way === 'in' &&
    ledger.passage.stage === 'arrived' &&
    warning(
      'miscount',
      'The train is in but the axle counter shows occupied: prove it clear and reset.',
    ),
  ({ bell }) =>
    !!bell.awaited.out?.tryOtherMeans &&
    warning('unanswered', 'No answer for 5 minutes: call by telephone, Control or VHF.'),
];

/** The alarms standing on one section, gravest first. */
export function alarmsOf(ledger: Ledger, section: Section): Alarm[] {
  return RULES.flatMap((rule) => rule(ledger, section) || []);
}
