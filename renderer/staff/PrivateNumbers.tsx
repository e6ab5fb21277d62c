import { useState, type ReactNode } from 'react';
import { SHEET_NUMBERS, type SheetView } from '../../preload/contract/private-numbers.ts';
import { dayOf, printedTime } from '../../preload/contract/vocabulary.ts';
import { Choice, Field, Refusal } from '../kit/Form.tsx';
import { send, showIfRefused, useQuery } from '../live/calls.ts';
import { useView } from '../live/store.ts';
import { showPaper } from '../printing/show-paper.ts';
import { SignedForm } from './fields.tsx';

const CANCELS = { number: 'The next number', sheet: 'The rest of the sheet' };

function Places({ sheet: { struck, withdrawn, serial } }: { sheet: SheetView }): ReactNode {
  const zone = useView('station')?.settings.zone ?? 'UTC';
  return (
    <ol className="staff-sheet" aria-label={`Sheet ${serial}`}>
      {Array.from({ length: SHEET_NUMBERS }, (_, index) => {
        const each = struck[index];
        if (!each) {
          const next = index === struck.length && !withdrawn;
          return (
            <li key={index} className="quiet" data-next={next}>
              <b aria-hidden>··</b>
              <span>
                {withdrawn ? 'Cancelled' : next ? 'Next' : <span className="unseen">Hidden</span>}
              </span>
            </li>
          );
        }
        const note = each.cancelled ? `Cancelled: ${each.note}` : each.note;
        return (
          <li key={index}>
            <b>{each.pn}</b>
            <span title={note}>{note}</span>
            <small className="quiet">
              {dayOf(each.atMs, zone).split('-').reverse().slice(0, 2).join('/')}{' '}
              {printedTime(each.atMs, zone)}
            </small>
          </li>
        );
      })}
    </ol>
  );
}

function Cancel(): ReactNode {
  return (
    <SignedForm
      className="row fields"
      says="Cancelled, and entered in the register."
      onSubmit={({ what, reason = '' }) =>
        send('pn.cancel', { what: what as keyof typeof CANCELS, reason })
      }
    >
      <Choice label="What to cancel" name="what" options={CANCELS} />
      <Field label="Reason" name="reason" required maxLength={80} size={40} />
      <button>Cancel it</button>
    </SignedForm>
  );
}

function IssueOnPaper(): ReactNode {
  return (
    <button
      className="small"
      title="An inspector prints a fresh sheet, for use by hand"
      onClick={() => void send('pn.issue-on-paper', {}).then(showPaper).then(showIfRefused)}
    >
      Issue a paper sheet
    </button>
  );
}

export function PrivateNumbers(): ReactNode {
  const [asked, setAsked] = useState<number>();
  const onPaper = useView('station')?.settings.privateNumbers === 'paper';
  const outcome = useQuery('pn.sheet', { serial: asked }, useView('registerHead'));
  if (!outcome?.ok) return outcome && <Refusal says={outcome.says} />;
  const sheet = outcome.value;
  const { serial, latest, withdrawn } = sheet;
  const print = (): void => void send('pn.print', { serial }).then(showPaper).then(showIfRefused);
  const neverUsed = onPaper && latest === 1 && sheet.struck.length === 0;
  return (
    <div className="stack">
      <div className="row">
        <h2 className="grow">{neverUsed ? 'Private numbers' : `Private number sheet ${serial}`}</h2>
        {!neverUsed && (
          <>
            <button className="small" disabled={serial === 1} onClick={() => setAsked(serial - 1)}>
              Earlier
            </button>
            <button
              className="small"
              disabled={serial === latest}
              onClick={() => setAsked(serial + 1 === latest ? undefined : serial + 1)}
            >
              Later
            </button>
            <button className="small" onClick={print}>
              Print this sheet
            </button>
          </>
        )}
        <IssueOnPaper />
      </div>
      {onPaper && (
        <p>This station keeps a paper sheet: the checklist asks you to type each number from it.</p>
      )}
      {withdrawn && <p>The rest of this sheet is cancelled: {withdrawn}</p>}
      {!neverUsed && <Places sheet={sheet} />}
      {serial === latest && !onPaper && <Cancel />}
    </div>
  );
}
