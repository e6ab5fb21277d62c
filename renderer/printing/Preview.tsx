import './printing.css';
import { useState, type ReactNode } from 'react';
import type { Outcome } from '../../preload/contract/call.ts';
import type { Offered } from '../../preload/contract/printing.ts';
import { Dialog } from '../kit/Dialog.tsx';
import { send, showIfRefused, useQuery } from '../live/calls.ts';
import { deliver } from '../live/files.ts';
import { notify } from '../live/screen.ts';
import { dispatch, useStore, useView } from '../live/store.ts';

const LAST_QUEUE = 'print-queue';

interface ButtonsProps {
  id: string;
  busy: boolean;
  issue: (work: Promise<Outcome>) => void;
}

function DesktopButtons({ id, busy, issue }: ButtonsProps): ReactNode {
  const found = useQuery('paper.queues', {});
  const [wanted, setWanted] = useState(() => localStorage.getItem(LAST_QUEUE));
  const queues = found?.ok ? found.value : [];
  const queue = queues.find(({ name }) => name === wanted) ?? queues[0];
  const print = async (name: string): Promise<Outcome> => {
    localStorage.setItem(LAST_QUEUE, name);
    const outcome = await send('paper.print', { id, queue: name });
    if (outcome.ok) dispatch(notify({ level: 'done', says: `Sent to ${name}.` }));
    return outcome;
  };
  return (
    <>
      <button
        className="primary"
        disabled={busy || !queue}
        onClick={() => queue && issue(print(queue.name))}
      >
        Print
      </button>
      {queue ? (
        <select
          aria-label="Printer"
          value={queue.name}
          onChange={({ target }) => setWanted(target.value)}
        >
          {queues.map(({ name, label }) => (
            <option key={name} value={name}>
              {label}
            </option>
          ))}
        </select>
      ) : (
        <span className="quiet">{found ? 'This PC has no printer.' : 'Looking for printers…'}</span>
      )}
      <button disabled={busy} onClick={() => issue(send('paper.save', { id }).then(deliver))}>
        Save PDF
      </button>
    </>
  );
}

function BrowserButtons({ id, busy, issue }: ButtonsProps): ReactNode {
  const open = async (how: 'printed' | 'saved'): Promise<Outcome> => {
    const outcome = await send('paper.to-browser', { id, how });
    if (outcome.ok) window.open(outcome.value, '_blank', 'noopener');
    return outcome;
  };
  return (
    <>
      <button className="primary" disabled={busy} onClick={() => issue(open('printed'))}>
        Print
      </button>
      <button disabled={busy} onClick={() => issue(open('saved'))}>
        Save PDF
      </button>
      <span className="quiet">
        Each opens the browser's print dialog in a new tab. For a file, choose Save as PDF there.
      </span>
    </>
  );
}

/** Closing it does not stop a print, and a failure is still told. */
export function Preview({ paper, onClose }: { paper: Offered; onClose: () => void }): ReactNode {
  const Buttons = useView('host') === 'desktop' ? DesktopButtons : BrowserButtons;
  const [busy, setBusy] = useState(false);
  const [copies, setCopies] = useState(0);
  // The dialog covers the screen's own notices.
  const notice = useStore(({ screen }) => screen.notice);
  const issue = async (work: Promise<Outcome>): Promise<void> => {
    setBusy(true);
    dispatch(notify(null));
    showIfRefused(await work);
    setBusy(false);
    setCopies(copies + 1);
  };
  return (
    <Dialog title={paper.title} wide onClose={onClose}>
      <div className="row" aria-busy={busy}>
        <Buttons id={paper.id} busy={busy} issue={(work) => void issue(work)} />
        {copies > 0 && notice && (
          <p
            className="message grow"
            data-tone={notice.level === 'done' ? 'clear' : 'caution'}
            role="status"
          >
            {notice.says}
          </p>
        )}
      </div>
      <iframe key={copies} className="printing-preview" title="Print preview" src={paper.address} />
    </Dialog>
  );
}
