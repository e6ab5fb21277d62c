import { useState, type ReactNode } from 'react';
import { Dialog } from '../kit/Dialog.tsx';
import { Check, Field, Form } from '../kit/Form.tsx';
import { send } from '../live/calls.ts';
import { useView } from '../live/store.ts';

export function UnknownSections(): ReactNode {
  const unknown = useView('unknownSections');
  const sections =
    useView('station')?.settings.sections.filter(({ id }) => unknown.includes(id)) ?? [];
  const [chosen, setChosen] = useState<string | null>(null);
  if (sections.length === 0) return null;
  const asked = sections.find(({ id }) => id === chosen);
  const close = (): void => setChosen(null);
  return (
    <section className="message row" data-tone="caution" aria-label="Unknown sections">
      <span className="grow">The register may be missing trains. Telephone each neighbour.</span>
      {sections.map(({ id, neighbour }) => (
        <button key={id} className="small" onClick={() => setChosen(id)}>
          Confirm with {neighbour.name}
        </button>
      ))}
      {asked && (
        <Dialog title={`Confirm the section with ${asked.neighbour.name}`} onClose={close}>
          <Form
            onSubmit={({ name = '', pn = '', agreed = '' }) =>
              send('register.confirm-section', { section: asked.id, name, pn, agreed })
            }
            onDone={close}
          >
            <p className="quiet">
              Compare the last trains with the other station's register. If a train is in the
              section, wait until it is out. Afterwards, both stations restore block working.
            </p>
            <div className="row fields">
              <Field label="Station master there" name="name" required />
              <Field label="PN received" name="pn" required size={6} />
            </div>
            <Field
              label="The last train through, and when it arrived"
              name="agreed"
              required
              maxLength={500}
            />
            <Check label="We agree that the section is clear, and no Line Clear stands" required />
            <button className="primary">Confirm the section</button>
          </Form>
        </Dialog>
      )}
    </section>
  );
}
