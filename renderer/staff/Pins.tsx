import type { ReactNode } from 'react';
import { Field } from '../kit/Form.tsx';
import { send } from '../live/calls.ts';
import { useView } from '../live/store.ts';
import { NewPinFields, PersonChoice, PinField, SignedForm } from './fields.tsx';
import { recoveryCode, showingCode } from './shared.ts';

export function RecoveryCodeStrip(): ReactNode {
  const code = recoveryCode.use();
  if (!code) return null;
  return (
    <section className="message row" data-tone="caution" aria-label="Recovery code">
      <b className="staff-code">{code}</b>
      <span className="grow">
        This recovery code resets a forgotten PIN, and is shown only once. Write it down and keep it
        sealed.
      </span>
      <button className="small" onClick={() => recoveryCode.set(null)}>
        I have written it down
      </button>
    </section>
  );
}

export function Pins(): ReactNode {
  const people = useView('staff')?.people ?? [];
  return (
    <div className="staff-columns">
      <section className="stack" aria-label="Change your PIN">
        <h2>Change your PIN</h2>
        <SignedForm
          says="The PIN is changed."
          onSubmit={({ person = '', pin = '', newPin = '' }) =>
            send('staff.change-pin', { person, pin, newPin })
          }
        >
          <div className="row fields">
            <PersonChoice label="Name" people={people} />
            <PinField label="Present PIN" />
          </div>
          <div className="row fields">
            <NewPinFields label="New PIN" name="newPin" />
            <button className="primary">Change the PIN</button>
          </div>
        </SignedForm>
      </section>
      <section className="stack" aria-label="Forgotten PIN">
        <h2>Forgotten PIN</h2>
        <SignedForm
          says="The PIN is reset. Write down the new recovery code."
          onSubmit={({ person = '', code = '', newPin = '' }) =>
            send('staff.recover', { person, code, newPin }).then(showingCode)
          }
        >
          <div className="row fields">
            <PersonChoice label="Name" people={people} />
            <Field label="Recovery code" name="code" required maxLength={40} size={24} />
          </div>
          <div className="row fields">
            <NewPinFields label="New PIN" name="newPin" />
            <button className="primary">Reset the PIN</button>
          </div>
        </SignedForm>
        <p className="quiet">
          An administrator can reset any PIN under Set-up, Staff. With none at hand, use the
          station's sealed recovery code. Its use is entered in red, and a new code replaces it.
        </p>
      </section>
    </div>
  );
}
