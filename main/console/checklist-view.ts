import type { ChecklistView, CurrentStep } from '../../preload/contract/working.ts';
import { checklistOf, type Place } from '../procedures/checklists/checklist.ts';
import type { Move, Step } from '../procedures/checklists/procedure.ts';

function needsOf(move: Move): CurrentStep['needs'] {
  switch (move.do) {
    case 'beat':
      return ['bell', ...(move.hold ?? [])];
    case 'hold':
      return [...move.buttons];
    case 'set':
      return [move.control];
    case 'enter':
      return [];
  }
}

function actionOf(moves: readonly Move[]): string | null {
  const [first] = moves;
  if (!first) return null;
  if (first.do !== 'enter' || moves.length > 1) return 'Do this step';
  return first.entry.type === 'say' ? 'Say it' : 'Confirm';
}

function currentOf(step: Step, id: string): CurrentStep {
  const { turn, text, hint, warning, para, questions, precautions } = step;
  const moves = (turn === 'you' && step.moves) || [];
  const action = actionOf(moves);
  return {
    id,
    turn,
    text,
    hint,
    warning,
    para,
    questions,
    precautions,
    action,
    needs: moves.flatMap(needsOf),
  };
}

export function checklistViewOf(place: Place): ChecklistView | null {
  const checklist = checklistOf(place);
  if (!checklist) return null;
  const { procedure, title, droppable, current, currentId } = checklist;
  const steps = checklist.steps.map(({ step: { text, turn }, state }) => ({ text, turn, state }));
  return { procedure, title, droppable, steps, current: currentOf(current, currentId) };
}
