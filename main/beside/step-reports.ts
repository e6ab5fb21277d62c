/** The reports that say one checklist step has been done, read from the step's own data. */
import { BELL_CODE, SIGNALS, type Signal } from '../block/bell-code.ts';
import type { Button, Setting } from '../block/controls.ts';
import type { Way } from '../block/facts.ts';
import { isSighting, type Sighting } from '../block/sightings.ts';
import type { Checklist } from '../procedures/checklists/checklist.ts';
import type { Move, Step } from '../procedures/checklists/procedure.ts';
import type { Ledger } from '../procedures/ledger.ts';
import type { Report } from '../station/section-state.ts';

export const seen = (sighting: Sighting): Report => ({ type: 'sighting', sighting });
const bell = (way: Way, signal: Signal): Report => ({
  type: 'bell',
  way,
  groups: BELL_CODE[signal].beats,
});

/** What each mark of a train's movement means at the station that sends it, and at the other. */
const MOVEMENTS: Record<string, Record<Way, Sighting>> = {
  'train-entered': { out: 'train-left-here', in: 'train-left-there' },
  'left-on-authority': { out: 'train-left-here', in: 'train-left-here' },
  'train-arrived': { out: 'train-in-there', in: 'train-in-here' },
  'train-returned': { out: 'train-in-here', in: 'train-in-there' },
};

const OF_BUTTON: Partial<Record<Button, Sighting>> = {
  'emergency-release': 'emergency-release',
  reset: 'counter:reset',
};

const AT_FAR_END: Record<string, Sighting> = {
  'said:shunt-consent': 'far-shunting:on',
  'said:stuck-key-consent': 'far-shunting:on',
  'told:shunt-over': 'far-shunting:off',
};

/** The neighbour works his instrument for these while he beats a code. */
const WITH_A_CODE = ['line-clear-obtained', 'line-clear-given', 'section-closed'];

function signalIn(name: string | undefined, verb: string): Signal | undefined {
  return SIGNALS.find((signal) => name === `${verb}:${signal}`);
}

function reportsOfMove(move: Move, step: Step): Report[] {
  switch (move.do) {
    case 'beat':
      return [{ type: 'bell', way: 'out', groups: move.groups }];
    case 'set': {
      const { control, position } = move;
      const cleared = `${control}-cleared`;
      const takesOff = step.name === `${control}-off` && position === 'reversed';
      if (takesOff && isSighting(cleared)) return [seen(cleared)];
      return [{ type: 'set', ...({ control, position } as Setting) }];
    }
    case 'enter':
      return move.section ? [] : [{ type: 'entry', entry: move.entry }];
    case 'hold':
      return move.buttons.flatMap((button) => OF_BUTTON[button] ?? []).map(seen);
  }
}

/** What the SM does for a step of his own, in this section. */
export function movesOf(step: Step): Report[] {
  return step.moves?.flatMap((move) => reportsOfMove(move, step)) ?? [];
}

/** What follows at the far end from a step, unseen here. */
export function sequelOf(step: Step): Report[] {
  const sighting = AT_FAR_END[step.on?.[0] ?? ''];
  return sighting ? [seen(sighting)] : [];
}

/** What comes from the far end before the step can be done, though the step does not name it. */
export function preludeOf({ current, steps }: Checklist, ledger: Ledger): Report[] {
  const mark = current.on?.[0] ?? '';
  if (current.turn !== 'neighbour') return [];
  if (mark === 'cancel-started') return [seen('cancel-coop-seen')];
  if (!WITH_A_CODE.includes(mark) || ledger.bell.awaited.in) return [];
  const next = steps.find(({ state }) => state === 'ahead')?.step;
  const signal = signalIn(next?.name, 'answer') ?? ledger.bell.awaited.out?.signal;
  return signal ? [bell('in', signal)] : [];
}

export function reportsOfMark(mark: string, ledger: Ledger): Report[] {
  const heard = signalIn(mark, 'heard') ?? signalIn(mark, 'acknowledged');
  if (heard) return [bell('in', heard)];
  const answered = signalIn(mark, 'answered');
  if (answered) {
    const waits = ledger.bell.awaited.in?.signal === answered;
    return [...(waits ? [] : [bell('in', answered)]), bell('out', answered)];
  }
  const way = ledger.jobs.at(-1)?.way ?? 'in';
  const sighting = MOVEMENTS[mark]?.[way] ?? mark;
  return isSighting(sighting) ? [seen(sighting)] : [];
}

/** The outcome that the step waits for. */
export function outcomeOf(step: Step, ledger: Ledger): Report[] {
  const outcomes = (step.on ?? []).map((mark) => reportsOfMark(mark, ledger));
  return outcomes.find((reports) => reports.length > 0) ?? [];
}
