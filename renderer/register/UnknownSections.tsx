import { useState, type ReactNode } from 'react';
import { Dialog } from '../kit/Dialog.tsx';
import { Field, Form } from '../kit/Form.tsx';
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
              Compare the last trains with the other station's register. Block working stays
              suspended until both stations restore it.
            </p>
            <div className="row fields">
              <Field label="Station master there" name="name" required />
              <Field label="PN received" name="pn" required size={6} />
            </div>
            <Field
              label="The last train, and whether the section is clear"
              name="agreed"
              required
              maxLength={500}
            />
            <button className="primary">Confirm the section</button>
          </Form>
        </Dialog>
      )}
    </section>
  );
}
