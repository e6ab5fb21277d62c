import { FAMILY, type Button, type Controls, type Fitting } from './controls.ts';
import {
  holding,
  keyIn,
  signalsNormal,
  type BlockPosition,
  type Counter,
  type End,
} from './end.ts';

export type Arrow = 'off' | 'green' | 'red' | 'flashing';

/** The lamps that only a block panel has. */
export interface PanelLamps {
  tgt: Arrow;
  tcf: Arrow;
  lineFree: boolean;
  snoek: boolean;
  cancelCoop: boolean;
  resetCoop: boolean;
  cancelFlashing: boolean;
  sidingBuzzer: boolean;
}

/** All that one end shows and sounds. Faces, USB panels, replay and drills read this. */
export interface Indications {
  block: BlockPosition;
  /** Push-button lamps of `block` and SNR light only while BCB or the panel lamp button is down. */
  lit: boolean;
  tol: boolean;
  free: boolean;
  cancelRunning: boolean;
  /** SNR, or SNK on a panel: signals and their controls are normal. */
  snr: boolean;
  lss: 'red' | 'green';
  home: 'red' | 'green';
  buzzer: End['buzzer'];
  /** Daido: line current is flowing. */
  galvo: boolean;
  linked: boolean;
  controls: Controls;
  down: readonly Button[];
  counters: Readonly<Record<Counter, number>>;
  panel: PanelLamps | null;
}

function showsTol(end: End, isPanel: boolean): boolean {
  if (end.held !== 'no' || end.train === 'entered') return true;
  return end.train !== 'none' && (!isPanel || end.occupied);
}

function arrow(end: End, position: BlockPosition): Arrow {
  const heldFor = end.held === 'entry' ? 'tgt' : 'tcf';
  if (end.held !== 'no' && end.position === 'closed' && position === heldFor) return 'red';
  if (end.position !== position) return 'off';
  if (showsTol(end, true)) return 'red';
  return end.train === 'none' && end.cancel === 'none' ? 'green' : 'flashing';
}

function panelLamps(end: End): PanelLamps {
  const { far } = end;
  const trainHasPassed = end.train === (end.position === 'tgt' ? 'entered' : 'arrived');
  return {
    tgt: arrow(end, 'tgt'),
    tcf: arrow(end, 'tcf'),
    lineFree: far !== null && !end.occupied,
    snoek: far !== null && far.signalsNormal && far.position !== 'tcf',
    cancelCoop: far?.cancelCoop ?? false,
    resetCoop: far?.resetCoop ?? false,
    cancelFlashing: end.cancel === 'running',
    sidingBuzzer:
      end.controls['siding-points'] === 'set' && (trainHasPassed || end.train === 'arrived'),
  };
}

export function indicationsOf(end: End, fitting: Fitting): Indications {
  const family = FAMILY[fitting.make];
  const ringing = keyIn(end) && holding(end, 'bell') && end.far !== null;
  return {
    block: end.position,
    lit: family !== 'push-button' || holding(end, 'bell') || holding(end, 'panel-lamp'),
    tol: showsTol(end, family === 'panel'),
    free: end.position === 'tgt' && end.cancel === 'free' && end.train === 'none',
    cancelRunning: end.cancel === 'running',
    snr: signalsNormal(end),
    lss: end.lssOff ? 'green' : 'red',
    home: end.homeOff ? 'green' : 'red',
    buzzer: end.buzzer,
    // Two currents oppose each other, so the needle lies still if both ends press together.
    galvo: family === 'handle' && ringing !== (end.far?.prolongedBeat ?? false),
    linked: end.far !== null,
    controls: end.controls,
    down: end.down,
    counters: end.counters,
    panel: family === 'panel' ? panelLamps(end) : null,
  };
}
