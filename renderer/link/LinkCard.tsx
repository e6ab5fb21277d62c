import { useState, type ReactNode } from 'react';
import { EVERY_ADDRESS, USUAL_PORT, type LinkView } from '../../preload/contract/link.ts';
import { dayOf, exactTime } from '../../preload/contract/vocabulary.ts';
import type { Tone } from '../../preload/contract/working.ts';
import { Dialog } from '../kit/Dialog.tsx';
import { Form } from '../kit/Form.tsx';
import { order, send } from '../live/calls.ts';
import { useView } from '../live/store.ts';
import { EndpointForm } from './EndpointForm.tsx';

const STATES: Record<LinkView['state'], [string, Tone]> = {
  unpaired: ['Not paired', 'caution'],
  seeking: ['Pairing', 'rest'],
  comparing: ['Compare the codes', 'rest'],
  confirmed: ['Pairing', 'rest'],
  dead: ['Paired: line dead', 'caution'],
  working: ['Paired: line working', 'clear'],
};

function Where({ link: { endpoint, neighbour } }: { link: LinkView }): ReactNode {
  if (!endpoint) return null;
  const { role, host, port } = endpoint;
  return (
    <p>
      This console {role === 'waits' ? `waits for ${neighbour}` : `calls ${neighbour}`} at{' '}
      <strong>{host === EVERY_ADDRESS ? 'every address' : host}</strong>, port{' '}
      <strong>{port}</strong>.
    </p>
  );
}

function Pairing({ link: { section, neighbour, state, code } }: { link: LinkView }): ReactNode {
  const compare = (same: boolean): void =>
    order('link.compare', { section, code: code ?? '', same });
  return (
    <>
      {code && (
        <output className="link-code" aria-label="Pairing code">
          {code.slice(0, 3)} {code.slice(3)}
        </output>
      )}
      <p>
        {state === 'seeking' && `Now begin pairing on the console at ${neighbour}.`}
        {state === 'comparing' && `Telephone ${neighbour}, and read the codes to each other.`}
        {state === 'confirmed' && `Waiting for ${neighbour} to confirm the code.`}
      </p>
      <div className="row">
        {state === 'comparing' && (
          <>
            <button className="primary" onClick={() => compare(true)}>
              The codes are the same
            </button>
            <button onClick={() => compare(false)}>They differ</button>
          </>
        )}
        <button onClick={() => order('link.stop-pairing', { section })}>Stop pairing</button>
      </div>
    </>
  );
}

function Paired({ link }: { link: LinkView }): ReactNode {
  const [open, setOpen] = useState<'move' | 'unpair' | null>(null);
  const { section, neighbour, endpoint } = link;
  const close = (): void => setOpen(null);
  return (
    <div className="row">
      <button onClick={() => setOpen('move')}>Change address</button>
      <button onClick={() => setOpen('unpair')}>Unpair</button>
      {open === 'move' && endpoint && (
        <Dialog title={`Address of the link to ${neighbour}`} onClose={close}>
          <EndpointForm
            link={link}
            call="link.change-address"
            start={endpoint}
            action="Save"
            onDone={close}
          />
        </Dialog>
      )}
      {open === 'unpair' && (
        <Dialog title={`Unpair from ${neighbour}?`} onClose={close}>
          <Form onSubmit={() => send('link.unpair', { section })} onDone={close}>
            <p>No Line Clear can be had on the instrument until both ends have paired again.</p>
            <div className="row">
              <button className="primary">Unpair this section</button>
            </div>
          </Form>
        </Dialog>
      )}
    </div>
  );
}

function LastRefusal({ link: { refusal, state } }: { link: LinkView }): ReactNode {
  const zone = useView('station')?.settings.zone;
  if (!refusal || !zone) return null;
  const { atMs, check, says } = refusal;
  return (
    <p className="message" data-tone={state === 'working' ? 'rest' : 'caution'}>
      <span className="link-when">
        Last refusal or fault, {dayOf(atMs, zone)} {exactTime(atMs, zone)}
        {check && ` (${check})`}
      </span>
      {says}
    </p>
  );
}

export function LinkCard({ link, place }: { link: LinkView; place: number }): ReactNode {
  const { neighbour, state } = link;
  const [words, tone] = STATES[state];
  const paired = state === 'working' || state === 'dead';
  return (
    <section className="card stack" aria-label={`Link to ${neighbour}`}>
      <div className="row">
        <h3 className="grow">{neighbour}</h3>
        <span className="badge" data-tone={tone} role="status" aria-label="State of the link">
          {words}
        </span>
      </div>
      <Where link={link} />
      {state === 'unpaired' && (
        <p className="quiet">
          One console waits, and the other calls it at the same address and port.
        </p>
      )}
      {/* Kept while it is hidden, so that a second try needs nothing typed again. */}
      <div hidden={state !== 'unpaired'}>
        <EndpointForm
          link={link}
          call="link.pair"
          start={{ role: 'waits', port: USUAL_PORT + place }}
          action="Begin pairing"
        />
      </div>
      {paired ? <Paired link={link} /> : state !== 'unpaired' && <Pairing link={link} />}
      <LastRefusal link={link} />
    </section>
  );
}
