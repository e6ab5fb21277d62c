import { useState, type ReactNode } from 'react';
import type { PanelView } from '../../preload/contract/panels.ts';
import type { Section } from '../../preload/contract/vocabulary.ts';
import { Dialog } from '../kit/Dialog.tsx';
import { Form } from '../kit/Form.tsx';
import { order, send, showIfRefused } from '../live/calls.ts';
import { deliver } from '../live/files.ts';

const STATES = { working: 'Working', waiting: 'Waiting', lost: 'Not working' };

export function masterInWords({ state, kind, masterOf }: PanelView): string {
  if (kind === 'follower') {
    return state === 'working'
      ? "The instrument's contacts fill the register. They are only read."
      : "The instrument's contacts are not being read: record each step here.";
  }
  if (state !== 'working') return 'The screen is master of every control.';
  if (masterOf.length === 0)
    return 'Panel and screen both work the buttons. The screen has the keys.';
  return `The USB panel is master of: ${masterOf.join(', ')}.`;
}

function Contacts({ contacts }: PanelView): ReactNode {
  return (
    <ul className="panels-contacts" aria-label="Live inputs">
      {contacts.map(({ name, closed }) => (
        <li key={name} data-closed={closed}>
          {name}
          <span className="unseen">{closed ? ': closed' : ': open'}</span>
        </li>
      ))}
    </ul>
  );
}

function Buttons({ panel }: { panel: PanelView }): ReactNode {
  const [removing, setRemoving] = useState(false);
  const { section, kind, name, testingLamps } = panel;
  const save = (): void =>
    void send('panels.export', { section }).then(deliver).then(showIfRefused);
  return (
    <>
      {kind === 'panel' ? (
        <button
          className="small"
          aria-pressed={testingLamps}
          onClick={() => order('panels.test-lamps', { section })}
        >
          Test lamps
        </button>
      ) : (
        <button className="small" onClick={save}>
          Export profile
        </button>
      )}
      <button className="small" onClick={() => setRemoving(true)}>
        Remove
      </button>
      {removing && (
        <Dialog title={`Remove ${name}`} onClose={() => setRemoving(false)}>
          <Form onSubmit={() => send('panels.unbind', { section })}>
            <p>
              This section will be worked from the screen alone.
              {kind !== 'panel' && ' Export the profile first, if you may want it again.'}
            </p>
            <div className="row">
              <button className="primary">Remove the panel</button>
            </div>
          </Form>
        </Dialog>
      )}
    </>
  );
}

export function BoundCard({ section, panel }: { section: Section; panel?: PanelView }): ReactNode {
  const { name } = section.neighbour;
  return (
    <section className="panels-card stack" aria-label={`Panel for ${name}`}>
      <div className="row">
        <h3>{name}</h3>
        <span className="quiet grow">
          {panel ? `${panel.name}, ${panel.place}` : 'No panel: worked from the screen.'}
        </span>
        {panel && (
          <>
            <span className="badge" data-tone={panel.state === 'working' ? 'clear' : 'caution'}>
              {STATES[panel.state]}
            </span>
            <Buttons panel={panel} />
          </>
        )}
      </div>
      {panel && (
        <>
          <p>{panel.state === 'working' ? masterInWords(panel) : panel.says}</p>
          {panel.contacts.length > 0 && <Contacts {...panel} />}
          <p className="quiet panels-small">
            Reports dropped: {panel.dropped.short} short, {panel.dropped.garbled} garbled,{' '}
            {panel.dropped.stale} out of turn, {panel.dropped.flood} in floods.
          </p>
        </>
      )}
    </section>
  );
}
