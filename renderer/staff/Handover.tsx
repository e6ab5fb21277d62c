import { useState, type ReactNode } from 'react';
import {
  RELIEF_EXCEPTIONS,
  type Handover as Filled,
  type ReliefException,
  type SectionCharge,
} from '../../preload/contract/duty.ts';
import type { Person } from '../../preload/contract/people.ts';
import { Check, Choice, Field, type Fields } from '../kit/Form.tsx';
import { send } from '../live/calls.ts';
import { BLOCK_PAGE, openPage } from '../live/screen.ts';
import { dispatch, useView } from '../live/store.ts';
import { PersonChoice, PinField, SignedForm } from './fields.tsx';
import { When } from './When.tsx';

function Counters({ charge }: { charge: SectionCharge }): ReactNode {
  const { section, neighbour, counters, occupied } = charge;
  return (
    <fieldset className="stack grow">
      <legend>{neighbour}</legend>
      <div className="row">
        {counters.map(({ counter, name, reads, last }) => {
          const label = last === null ? name : `${name} (last ${last})`;
          return reads === null ? (
            <Field
              key={counter}
              label={label}
              name={`${section} ${counter}`}
              type="number"
              min={0}
              max={999_999}
              required
            />
          ) : (
            <p key={counter} className="field">
              <span>{label}</span>
              <b className="staff-reading">{reads}</b>
            </p>
          );
        })}
      </div>
      {occupied && (
        <p className="message" data-tone="caution">
          {occupied}.
        </p>
      )}
    </fieldset>
  );
}

function handoverIn(fields: Fields, sections: SectionCharge[]): Filled {
  const { absent, outgoingPin = '', person = '', pin = '', exception } = fields;
  const typed = ({ section, counters }: SectionCharge): [string, number][] =>
    counters
      .filter(({ reads }) => reads === null)
      .map(({ counter }) => [counter, Number(fields[`${section} ${counter}`])]);
  return {
    outgoing: absent === undefined ? { pin: outgoingPin } : { absent },
    incoming: { person, pin },
    readings: Object.fromEntries(
      sections.map((each) => [each.section, Object.fromEntries(typed(each))]),
    ),
    exception: (exception || undefined) as ReliefException | undefined,
  };
}

function Outgoing({ name }: { name: string }): ReactNode {
  const [absent, setAbsent] = useState(false);
  return (
    <fieldset className="row fields grow">
      <legend>Handing over: {name}</legend>
      {absent ? (
        <Field label="Reason" name="absent" required maxLength={500} />
      ) : (
        <PinField name="outgoingPin" />
      )}
      <div className="staff-roles">
        <Check
          label="Absent or cannot sign"
          checked={absent}
          onChange={({ target }) => setAbsent(target.checked)}
        />
      </div>
    </fieldset>
  );
}

function HandOver({ from, reliefs }: { from: Person; reliefs: Person[] }): ReactNode {
  const sections = useView('duty')?.sections ?? [];
  return (
    <SignedForm
      says="Charge is handed over."
      onSubmit={(fields) => send('duty.hand-over', handoverIn(fields, sections))}
      onDone={() => dispatch(openPage(BLOCK_PAGE))}
    >
      <div className="staff-sides">
        {sections.map((charge) => (
          <Counters key={charge.section} charge={charge} />
        ))}
      </div>
      {sections.some(({ occupied }) => occupied) && (
        <div className="row fields">
          <Choice
            label="Why charge must pass now"
            name="exception"
            options={{ '': 'No exception applies', ...RELIEF_EXCEPTIONS }}
          />
          <p className="grow quiet">
            Whoever asked for or gave Line Clear stays until the section is closed. An exception is
            entered in red over both names: repeat it in the Station Diary.
          </p>
        </div>
      )}
      <div className="staff-sides">
        <Outgoing name={from.name} />
        <fieldset className="row fields grow">
          <legend>Taking over</legend>
          <PersonChoice label="Name" people={reliefs} />
          <PinField />
        </fieldset>
      </div>
      <div className="row">
        <button className="primary">Sign and hand over</button>
      </div>
    </SignedForm>
  );
}

function SignOff(): ReactNode {
  return (
    <details className="staff-sign-off">
      <summary>Go off duty with no relief</summary>
      <SignedForm
        className="row fields"
        says="Nobody is on duty now."
        onSubmit={({ pin = '' }) => send('duty.sign-off', { pin })}
      >
        <PinField label="Your PIN" />
        <button>Sign off</button>
      </SignedForm>
    </details>
  );
}

export function Handover(): ReactNode {
  const staff = useView('staff');
  if (!staff?.duty) return <p>Nobody is on duty. A station master takes charge by signing in.</p>;
  const { person, sinceMs } = staff.duty;
  const reliefs = staff.people.filter(({ id, roles }) => id !== person.id && roles.includes('sm'));
  return (
    <div className="stack">
      <div className="row">
        <h2 className="grow">Hand over charge</h2>
        <p className="quiet">
          {person.name} has been on duty since <When atMs={sinceMs} />
        </p>
      </div>
      {reliefs.length > 0 ? (
        <HandOver from={person} reliefs={reliefs} />
      ) : (
        <p>There is no other station master on the staff: add one under Set-up, Staff.</p>
      )}
      {!staff.sample && <SignOff />}
    </div>
  );
}
