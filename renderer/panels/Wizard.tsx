import type { ReactNode } from 'react';
import type { InputOf } from '../../preload/contract/index.ts';
import type { WizardView } from '../../preload/contract/panels.ts';
import { Dialog } from '../kit/Dialog.tsx';
import { Field, Form } from '../kit/Form.tsx';
import { order, send } from '../live/calls.ts';

function Step({ step, children }: InputOf<'panels.learn-step'> & { children: string }): ReactNode {
  return (
    <button
      type="button"
      className={step === 'listen' ? 'primary' : undefined}
      onClick={() => order('panels.learn-step', { step })}
    >
      {children}
    </button>
  );
}

function Actions({ stage, device, contacts }: WizardView): ReactNode {
  const back = contacts[0]?.found && <Step step="back">Back</Step>;
  if (stage === 'done') {
    return (
      <Form onSubmit={({ name = '' }) => send('panels.learn-save', { name })}>
        <div className="row fields">
          <Field label="Name of the profile" name="name" defaultValue={device} maxLength={80} />
          <button className="primary">Save and use</button>
          {back}
        </div>
      </Form>
    );
  }
  return (
    <div className="row">
      {stage === 'ready' && <Step step="listen">All is at rest</Step>}
      {stage === 'asking' && (
        <>
          <Step step="skip">Skip this one</Step>
          <Step step="skip-rest">Skip the rest</Step>
          {back}
        </>
      )}
    </div>
  );
}

export function Wizard({ wizard }: { wizard: WizardView }): ReactNode {
  const { device, stage, says, workings, jitteringBytes, contacts } = wizard;
  const asked = stage === 'asking' ? contacts.find(({ found }) => found === null) : undefined;
  return (
    <Dialog wide title={`Learn ${device}`} onClose={() => order('panels.learn-stop', {})}>
      <div className="panels-wizard">
        <div className="stack">
          <div className="stack" role="status">
            <p className="panels-prompt">{says}</p>
            {asked && (
              <p>
                Seen {workings.done} of {workings.needed}.
              </p>
            )}
          </div>
          <Actions {...wizard} />
          {jitteringBytes > 0 && <p className="quiet">Jittering axes ignored: {jitteringBytes}.</p>}
        </div>
        <ol className="panels-learnt" aria-label="Contacts">
          {contacts.map((contact) => (
            <li key={contact.name} aria-current={contact === asked ? 'step' : undefined}>
              <span className="grow">{contact.name}</span>
              <span className="quiet">{contact.found}</span>
            </li>
          ))}
        </ol>
      </div>
    </Dialog>
  );
}
