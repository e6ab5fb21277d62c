/** The pure step of one section: instrument, bell and ledger together. */
import { amend, putBack } from '../beside/put-right.ts';
import { takeReport } from '../beside/reports.ts';
import { beatDown, beatUp, codeEndsMs, codeOf, NO_BEATS } from '../block/beats.ts';
import type { Button } from '../block/controls.ts';
import { holding, keyIn, lineStatusOf, sameStatus } from '../block/end.ts';
import { signalOf } from '../procedures/bell-exchange.ts';
import type { EntryContext } from '../procedures/entries.ts';
import type { Section } from '../procedures/section.ts';
import { dueIn } from '../procedures/timers.ts';
import type { InstrumentInput, Message, SectionInput, SectionState } from './section-state.ts';
import { enter, isBeside, newStep, take, work, type SectionStep } from './stepping.ts';

export type { SectionStep };

const NOT_BESIDE = {
  code: 'not-beside',
  says: 'This section is worked on the console, not beside an instrument: use its controls.',
};

/** Pressed with the bell button, these work the instrument. */
const OPERATING: readonly Button[] = ['pb2', 'tgt', 'line-closed', 'cancel', 'shk'];

function endCode(step: SectionStep, context: EntryContext): void {
  const groups = codeOf(step.state.beats);
  step.state.beats = NO_BEATS;
  if (groups.length === 0) return;
  take(step, [signalOf(step.state.ledger, 'out', groups)], context);
  step.messages.push({ type: 'code', groups });
}

function operate(step: SectionStep, input: InstrumentInput, context: EntryContext): void {
  const { state } = step;
  const before = state.end;
  const atMs = context.nowMs - (input.agoMs ?? 0);
  const facts = work(step, input, context);
  const { end } = state;
  if (!holding(end, 'bell')) {
    state.beats = beatUp(state.beats, atMs);
    return;
  }
  // A press that silences a warning is not a bell signal.
  const silences = facts.some((fact) => fact.kind === 'warning-acknowledged');
  if (!holding(before, 'bell') && (keyIn(end) || isBeside(context)) && !silences) {
    state.beats = beatDown(state.beats, atMs, context.section.bell);
    step.messages.push({ type: 'stroke' });
  }
  const operating = OPERATING.filter((button) => holding(end, button));
  if (operating.length === 0 || state.beats.releasedMs !== null) return;
  state.beats = { ...state.beats, operating: true };
  // The held beat is the last of its code, and the far SM must know the code while it is held.
  if (!holding(before, ...operating)) endCode(step, context);
}

function receive(step: SectionStep, message: Message, context: EntryContext): void {
  switch (message.type) {
    case 'status':
      work(step, { type: 'line', status: message.status }, context);
      return;
    case 'stroke':
      step.stroke = true;
      return;
    case 'code':
      return take(step, [signalOf(step.state.ledger, 'in', message.groups)], context);
    case 'words':
      return enter(step, { type: 'hear', words: message.words }, context);
  }
}

function passTime(step: SectionStep, agoMs: number, context: EntryContext): void {
  const { nowMs, section } = context;
  const { state } = step;
  if ((codeEndsMs(state.beats, section.bell) ?? Infinity) <= nowMs - agoMs) endCode(step, context);
  if ((state.cancelEndsMs ?? Infinity) <= nowMs) {
    state.cancelEndsMs = null;
    work(step, { type: 'time-release' }, context);
  }
  const due = dueIn(state.ledger, section).filter(({ atMs }) => atMs <= nowMs);
  take(
    step,
    due.map(({ fact }) => fact),
    context,
  );
}

function apply(step: SectionStep, input: SectionInput, context: EntryContext): void {
  switch (input.type) {
    case 'tick':
      return;
    case 'entry':
      return enter(step, input.entry, context);
    case 'message':
      return receive(step, input.message, context);
    case 'restart':
      take(step, [{ kind: 'restarted', downMs: input.downMs }], context);
      work(step, { type: 'restart' }, context);
      return;
    case 'report':
      if (!isBeside(context)) step.refusal = NOT_BESIDE;
      for (const report of input.reports) if (!step.refusal) takeReport(step, report, context);
      return;
    case 'put-back':
      if (!isBeside(context)) step.refusal = NOT_BESIDE;
      else step.state = putBack(step.state, input.state);
      return;
    case 'amend':
      step.state.ledger = amend(step.state.ledger, input);
      return;
    case 'line-down':
    case 'panel-lost':
    case 'false-count':
      work(step, input, context);
      return;
    default:
      return operate(step, input, context);
  }
}

export function stepSection(
  before: SectionState,
  input: SectionInput,
  context: EntryContext,
): SectionStep {
  const step = newStep(before);
  passTime(step, ('agoMs' in input && input.agoMs) || 0, context);
  apply(step, input, context);
  const status = lineStatusOf(step.state.end);
  if (!sameStatus(status, lineStatusOf(before.end)))
    step.messages.unshift({ type: 'status', status });
  return step;
}

/** When the section next needs a tick, on the station's running time. */
export function nextTickMs(state: SectionState, section: Section): number | null {
  const times = [
    codeEndsMs(state.beats, section.bell),
    state.cancelEndsMs,
    ...dueIn(state.ledger, section).map(({ atMs }) => atMs),
  ].filter((atMs) => atMs !== null);
  return times.length > 0 ? Math.min(...times) : null;
}
