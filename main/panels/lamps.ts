/** What a Lineclear panel is to show, sound and unlock. */
import { OUTPUTS, SHOWN_OR_SOUNDED, type Output, type Outputs } from '../../native/protocol.ts';
import { CONTROLS, settingOf, type Control, type Fitting } from '../block/controls.ts';
import type { End } from '../block/end.ts';
import { indicationsOf } from '../block/indications.ts';
import { stepEnd } from '../block/step.ts';

type Feed = boolean | 'flashing' | undefined;

export const LAMP_TEST: Outputs = { on: [...SHOWN_OR_SOUNDED], flashing: [] };

/** A lock is fed only while the instrument would let its control move, as found by trying. */
function mayMove(end: End, fitting: Fitting, control: Control): boolean {
  const lies = control === 'handle' ? end.position : end.controls[control];
  return CONTROLS[control].some((position) => {
    const setting = position !== lies && settingOf(control, position);
    return setting && !stepEnd(end, { type: 'set', ...setting }, fitting).refusal;
  });
}

function feedsOf(end: End, fitting: Fitting): Record<Output, Feed> {
  const { block, lit, panel, controls, ...shown } = indicationsOf(end, fitting);
  const green = (way: 'tgt' | 'tcf'): Feed => {
    if (!panel) return lit && block === way;
    return panel[way] === 'flashing' ? 'flashing' : panel[way] === 'green';
  };
  return {
    'line-closed': lit && block === 'closed',
    tgt: green('tgt'),
    tcf: green('tcf'),
    tol: shown.tol,
    'tgt-red': panel?.tgt === 'red',
    'tcf-red': panel?.tcf === 'red',
    free: shown.free,
    cancelling: shown.cancelRunning && 'flashing',
    snr: lit && shown.snr,
    'lss-red': shown.lss === 'red',
    'lss-green': shown.lss === 'green',
    'home-red': shown.home === 'red',
    'home-green': shown.home === 'green',
    'line-free': panel?.lineFree,
    'line-occupied': panel?.lineFree === false,
    snoek: panel?.snoek,
    'cancel-coop': panel?.cancelCoop,
    'reset-coop': panel?.resetCoop,
    'sm-key': controls['sm-key'] === 'in',
    link: shown.linked,
    galvo: shown.galvo,
    'entry-buzzer': shown.buzzer === 'entry' && 'flashing',
    'arrival-buzzer': shown.buzzer === 'arrival',
    'siding-buzzer': panel?.sidingBuzzer,
    'free-handle': mayMove(end, fitting, 'handle'),
    'free-shunt-key': controls['shunt-key'] === 'in' && mayMove(end, fitting, 'shunt-key'),
    'free-siding-key': controls['siding-key'] === 'in' && mayMove(end, fitting, 'siding-key'),
    'free-points': mayMove(end, fitting, 'siding-points'),
  };
}

export function outputsOf(end: End, fitting: Fitting): Outputs {
  const feeds = feedsOf(end, fitting);
  return {
    on: OUTPUTS.filter((output) => feeds[output] === true),
    flashing: OUTPUTS.filter((output) => feeds[output] === 'flashing'),
  };
}
