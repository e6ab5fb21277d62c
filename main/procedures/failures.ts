/** Causes of suspension (BWM 8.1). */
import { FAMILY, type Family, type Make } from '../block/controls.ts';

/** Those that the console can see for itself. */
export const FAILURE_CAUSES = {
  'no-arrival-buzzer': 'No arrival buzzer: the Home control was not reversed under the whole train',
  'entered-without-line-clear': 'A train entered the section without Line Clear',
  'arrived-without-line-clear': 'A train arrived without Line Clear: report it as an accident',
  'error-not-rectified': 'A bell signal was still wrong after it was repeated (BWM 5.5)',
  'relief-test-failed': "The instrument failed the relieving SM's test",
} as const;
export type FailureCause = keyof typeof FAILURE_CAUSES;

export const LINK_LAMP_STEADY = 'The link lamp is steady';
export const LINE_DEAD = 'The line to the other instrument is dead';
export const NO_ATTENTION = "The other station's attention cannot be obtained";
export const NO_TOL_BUZZER = 'No Train On Line buzzer at the receiving station';
export const TOTAL_INTERRUPTION = 'Total interruption of communication';
/** The instrument itself has not failed. */
export const REGISTER_LOST = 'State unknown, as the register was restored or lost';
/** Stands in for the cause until the other SM gives it. */
export const BY_OTHER_STATION = 'Suspended by the other station';

const MATERIAL_TRAIN = 'A material train is to enter under a traffic block';
const OBSTRUCTED_SECTION = 'A train is to enter an obstructed section';
const UNCLEAR_BELLS = 'Bell signals are unclear or absent';
const LSS_NOT_REPLACED = 'The train did not put the Last Stop Signal back to ON';
const LSS_CLEARS = 'The Last Stop Signal clears without Train Going To';
const CANNOT_CANCEL = 'Line Clear cannot be cancelled';

const OF_BELL_INSTRUMENTS = [
  NO_ATTENTION,
  UNCLEAR_BELLS,
  LSS_NOT_REPLACED,
  'No arrival buzzer',
  'Contact between the line wires is suspected',
  'The instrument or its battery housing is unlocked or unsealed',
  NO_TOL_BUZZER,
  LSS_CLEARS,
  CANNOT_CANCEL,
];

const OF_FAMILY: Record<Family, readonly string[]> = {
  handle: [
    ...OF_BELL_INSTRUMENTS,
    'The galvanometer is dead',
    'No Train On Line indication',
    FAILURE_CAUSES['arrived-without-line-clear'],
    'The handle is stuck after correct working',
    'The handle goes to Line Closed before complete arrival',
    'The handle turns without a prolonged beat',
  ],
  'push-button': [
    ...OF_BELL_INSTRUMENTS,
    'No Train Going To or no Train On Line indication',
    'A train arrived with no Train On Line: report it as an accident',
    'The instrument closes before complete arrival',
    "Line Clear cancels without the other station's co-operation",
  ],
  panel: [
    'The panel is dark',
    'No direction indication: only LINE FREE',
    'The axle counter still shows occupied after a reset',
    'No Train Going To or Coming From, though the conditions are met',
    'The arrow did not turn red when the train entered',
    'Train On Line stays after arrival and reset',
    'The arrow stays green or flashing after arrival, with all normal',
    'The equipment is damaged',
    'The CANCEL lamp is dark or steady after cancelling',
    'SSBPAC FAIL is lit',
    LINK_LAMP_STEADY,
    'The Last Stop Signal cannot be held at ON while disconnected',
    LSS_NOT_REPLACED,
    UNCLEAR_BELLS,
  ],
};

/** What the SM can pick from. The Last Stop Signal failing alone is not here: it gets a ticket. */
export function causesFor(make: Make): string[] {
  return [
    ...OF_FAMILY[FAMILY[make]],
    'An intermediate block signal has failed',
    TOTAL_INTERRUPTION,
    MATERIAL_TRAIN,
    OBSTRUCTED_SECTION,
    'Another defect',
  ];
}

/** After these the SMs resume by themselves. Anything else waits for the maintainer (BWM 8.1). */
export function needsCertificate(cause: string): boolean {
  return ![NO_TOL_BUZZER, MATERIAL_TRAIN, OBSTRUCTED_SECTION, REGISTER_LOST].includes(cause);
}
