import { useState, type ReactNode } from 'react';
import type { Signed } from '../../preload/contract/duty.ts';
import { dayOf } from '../../preload/contract/vocabulary.ts';
import { Choice, Field } from '../kit/Form.tsx';
import { order, send } from '../live/calls.ts';
import { useWallMs } from '../live/clock.ts';
import { openPage } from '../live/screen.ts';
import { dispatch, useView } from '../live/store.ts';
import { PersonChoice, PinField, SignedForm } from './fields.tsx';
import { Needs } from './SignIn.tsx';
import { When } from './When.tsx';

const CLOCK_IS = { 0: 'Correct', 1: 'Fast', '-1': 'Slow' };

export function TimeCheckStrip(): ReactNode {
  if (!useView('duty')?.timeCheckDue) return null;
  return (
    <section className="message row staff-strip" data-tone="caution" aria-label="Time check due">
      <span className="grow">
        <b>16:00 time check.</b> Take the time from Control, and compare the station clock.
      </span>
      <button className="small" onClick={() => order('duty.time-check', { minutesFast: 0 })}>
        The clock is correct
      </button>
      <button className="small" onClick={() => dispatch(openPage('checks'))}>
        It is fast or slow
      </button>
    </section>
  );
}

function Part(props: { title: string; last?: Signed; children: ReactNode }): ReactNode {
  const { title, last, children } = props;
  return (
    <section className="stack" aria-label={title}>
      <h2>{title}</h2>
      <p className="quiet">
        {last ? (
          <>
            Last by {last.by}, at <When atMs={last.atMs} />
          </>
        ) : (
          'None yet'
        )}
      </p>
      {children}
    </section>
  );
}

function TimeCheck(): ReactNode {
  const [sign, setSign] = useState(0);
  return (
    <SignedForm
      says="The time check is entered."
      onSubmit={({ minutes = 0 }) =>
        send('duty.time-check', { minutesFast: sign * Number(minutes) })
      }
      onDone={() => setSign(0)}
    >
      <Choice
        label="The station clock is"
        options={CLOCK_IS}
        value={sign}
        onChange={({ target }) => setSign(Number(target.value))}
      />
      {sign !== 0 && (
        <Field label="By minutes" name="minutes" type="number" min={1} max={720} required />
      )}
      <button className="primary">Enter the time check</button>
    </SignedForm>
  );
}

function DailyCheck(): ReactNode {
  const today = dayOf(useWallMs(), useView('station')?.settings.zone ?? 'UTC');
  const people = useView('staff')?.people.filter(({ roles }) => roles.includes('sm')) ?? [];
  return (
    <SignedForm
      says="The daily check is signed."
      onSubmit={({ person = '', pin = '', day = '', remarks }) =>
        send('duty.daily-check', { person, pin, day, remarks: remarks || undefined })
      }
    >
      <Field label="Day checked" name="day" type="date" defaultValue={today} max={today} required />
      <Field label="Remarks" name="remarks" maxLength={500} />
      <div className="row fields">
        <PersonChoice label="SM in charge" people={people} />
        <PinField />
      </div>
      <button className="primary">Sign the daily check</button>
    </SignedForm>
  );
}

export function Checks(): ReactNode {
  const last = useView('duty')?.last;
  return (
    <div className="staff-columns">
      <Part title="Time check" last={last?.['time-check']}>
        <TimeCheck />
      </Part>
      <Part title="Daily check" last={last?.['daily-check']}>
        <DailyCheck />
      </Part>
      <Part title="Inspection" last={last?.inspection}>
        <Needs who="inspector" to="sign" />
        <SignedForm
          says="The inspection is signed."
          onSubmit={({ remarks }) => send('duty.inspect', { remarks: remarks || undefined })}
        >
          <Field label="Remarks" name="remarks" maxLength={500} />
          <button className="primary">Sign the register</button>
        </SignedForm>
      </Part>
    </div>
  );
}
