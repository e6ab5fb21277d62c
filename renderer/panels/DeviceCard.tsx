import { useRef, useState, type ReactNode } from 'react';
import type { Outcome } from '../../preload/contract/call.ts';
import type { DeviceView } from '../../preload/contract/panels.ts';
import type { Section } from '../../preload/contract/vocabulary.ts';
import { Choice, Refusal } from '../kit/Form.tsx';
import { send } from '../live/calls.ts';
import { upload } from '../live/files.ts';

interface Props {
  device: DeviceView;
  boundTo: Section | undefined;
  /** The sections that have no panel. */
  free: Section[];
}

function Offer({ device: { path: device, isPanel }, free }: Omit<Props, 'boundTo'>): ReactNode {
  const [chosen, setChosen] = useState<string>();
  const [refusal, setRefusal] = useState<string | null>(null);
  const picker = useRef<HTMLInputElement>(null);
  const section = (free.find(({ id }) => id === chosen) ?? free[0])?.id;
  if (!section) return <p className="quiet">Every section already has a panel.</p>;
  const tell = (outcome: Outcome): void => setRefusal(outcome.ok ? null : outcome.says);
  const bringIn = async (input: HTMLInputElement): Promise<void> => {
    const file = input.files?.[0];
    if (!file) return;
    const held = await upload(file);
    input.value = '';
    tell(held.ok ? await send('panels.import', { section, device, upload: held.value }) : held);
  };
  return (
    <>
      <div className="row fields">
        <Choice
          label="Section"
          options={Object.fromEntries(free.map(({ id, neighbour }) => [id, neighbour.name]))}
          value={section}
          onChange={({ target }) => setChosen(target.value)}
        />
        <button
          className="primary"
          onClick={() =>
            void send(isPanel ? 'panels.bind' : 'panels.learn', { section, device }).then(tell)
          }
        >
          {isPanel ? 'Use this panel' : 'Learn its contacts'}
        </button>
        {!isPanel && <button onClick={() => picker.current?.click()}>Import a profile</button>}
        <input
          ref={picker}
          type="file"
          accept=".json"
          hidden
          onChange={({ target }) => void bringIn(target)}
        />
      </div>
      {refusal && <Refusal says={refusal} />}
    </>
  );
}

export function DeviceCard({ device, boundTo, free }: Props): ReactNode {
  const { name, details, remedy } = device;
  return (
    <section className="panels-card stack" aria-label={`${name}, ${details}`}>
      <div className="row">
        <h3>{name}</h3>
        <span className="quiet grow">{details}</span>
        {boundTo && <span className="badge">{boundTo.neighbour.name}</span>}
      </div>
      {remedy && (
        <div className="message stack" data-tone="caution">
          <p>
            <b>Permission denied.</b> Run these in a terminal on this PC. There is no need to
            restart.
          </p>
          <pre className="panels-remedy">{remedy.join('\n')}</pre>
        </div>
      )}
      {!remedy && !boundTo && <Offer device={device} free={free} />}
    </section>
  );
}
