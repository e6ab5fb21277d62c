/** The checklist's button, where it records a step instead of doing it. */
import { STEPS_DONE, type SectionView } from '../../preload/contract/working.ts';
import { checklistOf, type Place } from '../procedures/checklists/checklist.ts';
import type { Question, Situation } from '../procedures/checklists/procedure.ts';
import { isDeaf, type Ledger } from '../procedures/ledger.ts';
import type { Surroundings } from '../procedures/section.ts';
import { checked } from '../station/hands.ts';
import { Refused, throwIfRefused } from '../station/refused.ts';
import type { Report, SectionState } from '../station/section-state.ts';
import type { Station } from '../station/station.ts';
import { isBeside } from '../station/stepping.ts';
import { hearingOf } from './hearing.ts';
import type { Recorded } from './run-limits.ts';
import { runOf } from './run.ts';

type Answers = Situation['answers'];

/** Views are read after every step, and a run takes some finding. */
const SHOWN_RUNS = new WeakMap<Ledger, Recorded[]>();

export function isRecorded(place: Place): boolean {
  return (
    isBeside(place) ||
    (isDeaf(place.ledger, place.section) && checklistOf(place)?.current.turn !== 'you')
  );
}

/** Over a dead link he records the neighbour's words alone: the instrument is still the console. */
function due(state: SectionState, around: Surroundings, answers: Answers = {}): Recorded[] {
  if (isBeside(around)) return runOf(state, around, answers);
  const place = { ...around, ledger: state.ledger };
  const step = checklistOf(place, answers)?.current;
  const hearing = step && hearingOf(step, place, answers, around.wallMs);
  if (!hearing) return [];
  const reports = hearing.entries.map((entry): Report => ({ type: 'entry', entry }));
  return [{ step, says: step.text, questions: hearing.questions, reports }];
}

export function withRecording(
  view: SectionView,
  state: SectionState,
  around: Surroundings,
): SectionView {
  const { ledger } = state;
  if (!isRecorded({ ...around, ledger })) return view;
  // Nobody holds a button here to light the lamps.
  const indications = { ...view.indications, lit: view.indications.lit || isBeside(around) };
  const run = SHOWN_RUNS.get(ledger) ?? due(state, around);
  SHOWN_RUNS.set(ledger, run);
  const [text, ...alsoRecords] = run.map(({ says }) => says);
  if (!view.checklist || !text) return { ...view, indications };
  const current = {
    ...view.checklist.current,
    text,
    alsoRecords,
    action: 'Record',
    warning: run.find(({ step }) => step.warning)?.step.warning,
    questions: run.flatMap(({ questions }) => questions),
  };
  return { ...view, indications, checklist: { ...view.checklist, current } };
}

/** What was typed has been put into the entries, so their own limits check it. */
function withinLimits(each: Report): Report {
  if (each.type !== 'entry') return each;
  const move = checked({ do: 'enter', entry: each.entry });
  return move.do === 'enter' ? { type: 'entry', entry: move.entry } : each;
}

/** Beside the instrument they are one step, and so one transaction. */
export function report(station: Station, id: string, typed: readonly Report[]): void {
  const reports = typed.map(withinLimits);
  const entries = reports.filter((each) => each.type === 'entry');
  const onlyWords = !isBeside(station.place(id)) && entries.length === reports.length;
  for (const input of onlyWords ? entries : [{ type: 'report', reports } as const]) {
    throwIfRefused(station.submit(id, input));
  }
}

export function needAnswers(questions: readonly Question[], answers: Answers): void {
  const missing = questions.find(({ name, optional }) => !optional && !answers[name]);
  if (missing) throw new Refused('answer-missing', `"${missing.label}" is needed for this step.`);
}

export function recordStep(station: Station, id: string, stepId: string, answers: Answers): void {
  const place = station.place(id);
  const around = { ...place, nowMs: station.nowMs(), wallMs: station.clock.wallMs() };
  const state = station.state(id);
  const count = Number(answers[STEPS_DONE]) || due(state, around).length;
  const run = due(state, around, answers).slice(0, count);
  if (checklistOf(place)?.currentId !== stepId || run.length === 0) {
    throw new Refused('step-not-due', 'That step is no longer the next one: look again.');
  }
  needAnswers(
    run.flatMap(({ questions }) => questions),
    answers,
  );
  const moves = run.flatMap(({ step }) => step.moves ?? []);
  const elsewhere = moves.filter((move) => move.do === 'enter' && move.section).map(checked);
  report(
    station,
    id,
    run.flatMap(({ reports }) => reports),
  );
  for (const move of elsewhere) {
    if (move.do !== 'enter') continue;
    throwIfRefused(station.submit(move.section ?? id, { type: 'entry', entry: move.entry }));
  }
}
