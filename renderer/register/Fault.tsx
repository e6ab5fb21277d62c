import type { ReactNode } from 'react';
import { Check, Form } from '../kit/Form.tsx';
import { send } from '../live/calls.ts';
import { useView } from '../live/store.ts';
import { RestoreForm } from './RestoreForm.tsx';

/** In place of the first run's choices, while the register cannot be opened. */
export function Fault(): ReactNode {
  const fault = useView('registerFault');
  if (!fault) return null;
  return (
    <section className="card stack register-fault" aria-label="The register cannot be opened">
      <h2>The register cannot be opened</h2>
      <p className="register-path">{fault.says}</p>
      {fault.kind === 'lost' ? (
        <div className="register-halves">
          <div className="stack">
            <h3>Restore a backup</h3>
            <RestoreForm call="recovery.restore" backups={fault.backups} />
          </div>
          <Form onSubmit={() => send('recovery.begin-again', {})}>
            <h3>Or begin a new register</h3>
            <p className="quiet">
              The station and its staff are set up afresh. Nothing is deleted.
            </p>
            <Check label="There is no backup to restore" required />
            <button>Begin a new register</button>
          </Form>
        </div>
      ) : (
        <Form onSubmit={() => send('recovery.try-again', {})}>
          <button>Try again</button>
        </Form>
      )}
    </section>
  );
}
