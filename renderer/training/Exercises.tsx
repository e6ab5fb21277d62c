import { useState, type ReactNode } from 'react';
import type { ExerciseView } from '../../preload/contract/training.ts';
import { MAKE_NAMES, type Make } from '../../preload/contract/vocabulary.ts';
import { Choice, Field, Form, Refusal } from '../kit/Form.tsx';
import { send, showIfRefused, useQuery } from '../live/calls.ts';
import { deliver, upload } from '../live/files.ts';
import { BLOCK_PAGE, openPage } from '../live/screen.ts';
import { dispatch } from '../live/store.ts';
import { candidateOf, CandidateFields } from './Candidate.tsx';

const ENDS = { X: 'Station X', Y: 'Station Y' };

function Start({ exercise }: { exercise: ExerciseView }): ReactNode {
  const [end, setEnd] = useState<'X' | 'Y'>('X');
  const makes = Object.fromEntries(exercise.makes.map((make) => [make, MAKE_NAMES[make]]));
  return (
    <Form
      onSubmit={(fields) =>
        send('training.start', {
          ...candidateOf(fields),
          exercise: exercise.id,
          make: fields.make as Make,
          end,
        })
      }
      onDone={() => dispatch(openPage(BLOCK_PAGE))}
    >
      <p className="training-brief message" data-tone="rest">
        {exercise.briefs[end]}
      </p>
      <div className="training-pair">
        <Choice label="Instrument" name="make" options={makes} />
        <Choice
          label="Your end"
          options={ENDS}
          value={end}
          onChange={({ target }) => setEnd(target.value as 'X' | 'Y')}
        />
      </div>
      <CandidateFields />
      <div className="row">
        <button className="primary">Start the exercise</button>
      </div>
    </Form>
  );
}

function Add({ onAdded }: { onAdded: (id: string) => void }): ReactNode {
  const [refusal, setRefusal] = useState<string | null>(null);
  const add = async (input: HTMLInputElement): Promise<void> => {
    const [file] = input.files ?? [];
    if (!file) return;
    const brought = await upload(file);
    const outcome = brought.ok ? await send('training.add', { upload: brought.value }) : brought;
    input.value = '';
    setRefusal(outcome.ok ? null : outcome.says);
    if (outcome.ok) onAdded(outcome.value);
  };
  return (
    <div className="training-add stack">
      <Field
        label="Add an exercise of your own: a drill file, up to 64 KB"
        type="file"
        accept=".drill,.txt"
        onChange={({ target }) => void add(target)}
      />
      {refusal && <Refusal says={refusal} />}
    </div>
  );
}

export function Exercises(): ReactNode {
  const [{ id, version }, setChosen] = useState({ id: '', version: 0 });
  const outcome = useQuery('training.exercises', {}, version);
  if (!outcome) return null;
  if (!outcome.ok) return <Refusal says={outcome.says} />;
  const exercise = outcome.value.find((each) => each.id === id) ?? outcome.value[0];
  const reload = (chosen: string): void => setChosen({ id: chosen, version: version + 1 });
  const named = { exercise: exercise?.id ?? '' };
  const copy = (): void => void send('training.copy', named).then(deliver).then(showIfRefused);
  const remove = async (): Promise<void> => {
    showIfRefused(await send('training.remove', named));
    reload('');
  };
  return (
    <div className="training-exercises">
      <ul aria-label="List of exercises">
        {outcome.value.map((each) => (
          <li key={each.id}>
            <button
              aria-pressed={each === exercise}
              onClick={() => setChosen({ id: each.id, version })}
            >
              {each.title} {each.own && <span className="badge">Added</span>}
            </button>
          </li>
        ))}
      </ul>
      <div className="stack">
        {exercise && (
          <>
            <div className="row">
              <h2 className="grow">{exercise.title}</h2>
              <button className="small" onClick={copy}>
                Save its file
              </button>
              {exercise.own && (
                <button className="small" onClick={() => void remove()}>
                  Remove
                </button>
              )}
            </div>
            {exercise.problem ? (
              <Refusal says={`This file cannot be used: ${exercise.problem}.`} />
            ) : (
              <Start key={exercise.id} exercise={exercise} />
            )}
          </>
        )}
        <Add onAdded={reload} />
      </div>
    </div>
  );
}
