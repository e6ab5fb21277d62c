/** What the register must show before Line Clear is asked for or given (BWM 3.9 to 3.11). */
import { isObstructed, jobOf } from '../ledger.ts';
import type { Move, Precaution, Situation, Step } from './procedure.ts';
import { familyOf } from './steps.ts';

const SWITCHES = ['lss', 'home', 's1', 's2'] as const;

/** Those left reversed with no train in hand can simply be put back. */
function puttingNormal({ ledger: { controls, passage } }: Situation): Move[] | undefined {
  const reversed = SWITCHES.filter((control) => controls[control] === 'reversed');
  if (passage || reversed.length === 0) return undefined;
  return [
    { do: 'set', control: 'sm-key', position: 'in' },
    ...reversed.map((control) => ({ do: 'set', control, position: 'normal' }) as const),
  ];
}

function precautionsOf(situation: Situation): Precaution[] {
  const { ledger, job, section } = situation;
  const { passage, controls } = ledger;
  const other = passage?.row === job.row ? null : passage;
  const family = familyOf(situation);
  const precautions = [
    {
      text: 'Last train is out and entered, and the section is clear',
      holds: (!other || other.stage === 'line-clear') && !ledger.stray && !isObstructed(ledger),
    },
    {
      text: 'No Line Clear stands for another train',
      holds: other?.stage !== 'line-clear' && !jobOf(ledger, 'cancel-last'),
    },
    {
      text: `Shunt key${section.siding ? ' and siding key are' : ' is'} in`,
      holds:
        controls['shunt-key'] === 'in' &&
        controls['shunt-release-key'] === 'out' &&
        controls['siding-key'] === 'in',
    },
    {
      text:
        family === 'handle'
          ? 'Signal controls, S1 and S2 are normal'
          : 'Signal controls are normal',
      holds: SWITCHES.every((control) => controls[control] === 'normal'),
    },
  ];
  if (family === 'panel')
    precautions.push({ text: 'LINE FREE is lit', holds: !ledger.lineOccupied });
  return precautions;
}

export function takePrecautions(situation: Situation): Step {
  const precautions = precautionsOf(situation);
  const family = familyOf(situation);
  const sending = situation.job.way === 'out';
  const holds = precautions.every((precaution) => precaution.holds);
  const step: Step = {
    name: 'precautions',
    turn: 'you',
    text: 'Check the precautions against the register',
    hint: 'Put right whatever is marked. The step ticks itself when all hold.',
    para: { 'push-button': 'BWM 3.11', handle: sending ? 'BWM 3.9' : 'BWM 3.10', panel: 'BWM 3.5' }[
      family
    ],
    holds,
    precautions,
    moves: puttingNormal(situation),
  };
  if (family !== 'push-button' || !sending) return step;
  return {
    ...step,
    on: ['indications-checked'],
    ...(holds && {
      text: 'Press Panel lamp and see Line Closed',
      hint: 'The lamps light only while a button is down.',
      moves: [{ do: 'hold', buttons: ['panel-lamp'] }],
    }),
  };
}
