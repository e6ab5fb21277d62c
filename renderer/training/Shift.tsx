import { useState, type ReactNode } from 'react';
import { LONGEST_SHIFT_HOURS } from '../../preload/contract/training.ts';
import { dayOf } from '../../preload/contract/vocabulary.ts';
import { Field, Form } from '../kit/Form.tsx';
import { send } from '../live/calls.ts';
import { BLOCK_PAGE, openPage } from '../live/screen.ts';
import { dispatch, useView } from '../live/store.ts';
import { candidateOf, CandidateFields } from './Candidate.tsx';
import { TimeField } from '../register/TimeField.tsx';

export function Shift(): ReactNode {
  const settings = useView('station')?.settings;
  const [nowMs] = useState(() => Date.now());
  if (!settings) return null;
  return (
    <Form
      className="training-shift stack"
      onSubmit={(fields) => {
        const { day = '', time = '', hours } = fields;
        return send('training.shift', { ...candidateOf(fields), day, time, hours: Number(hours) });
      }}
      onDone={() => dispatch(openPage(BLOCK_PAGE))}
    >
      <h2>A whole shift at {settings.name}</h2>
      <p>
        Simulated neighbours offer the trains of this station's timetable, or of a sample one if
        none has been imported. You receive them and send them on. Time runs at the practice speed,
        up to 60×, whenever you have only to wait.
      </p>
      <div className="row fields">
        <Field
          label="Date"
          name="day"
          type="date"
          required
          defaultValue={dayOf(nowMs, settings.zone)}
        />
        <TimeField label="From" name="time" required defaultValue="06:00" />
        <Field
          label="Hours"
          name="hours"
          type="number"
          required
          min={1}
          max={LONGEST_SHIFT_HOURS}
          defaultValue={8}
        />
      </div>
      <CandidateFields />
      <div className="row">
        <button className="primary">Start the shift</button>
      </div>
    </Form>
  );
}
