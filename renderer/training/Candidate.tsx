import type { ReactNode } from 'react';
import type { Mode } from '../../preload/contract/training.ts';
import { Choice, Field, type Fields } from '../kit/Form.tsx';

const WAYS: Record<Mode, string> = {
  guided: 'Guided: with the checklist',
  test: 'Test: checklist hidden',
};

/** So that one trainee can take exercise after exercise without typing his name again. */
let last = { trainee: '', mode: 'guided' as Mode };

export function candidateOf({ trainee = '', mode }: Fields): typeof last {
  return (last = { trainee: trainee.trim(), mode: mode as Mode });
}

export function CandidateFields(): ReactNode {
  return (
    <div className="training-pair">
      <Field label="Trainee" name="trainee" required maxLength={60} defaultValue={last.trainee} />
      <Choice label="Taken as" name="mode" options={WAYS} defaultValue={last.mode} />
    </div>
  );
}
