import { useState, type ReactNode } from 'react';
import type { Days, FailureLine, FormLine } from '../../preload/contract/failure.ts';
import { dayOf } from '../../preload/contract/vocabulary.ts';
import { Field, Refusal } from '../kit/Form.tsx';
import { send, showIfRefused, useQuery } from '../live/calls.ts';
import { useWallMs } from '../live/clock.ts';
import { useView } from '../live/store.ts';
import { showPaper } from '../printing/show-paper.ts';
import { useVersion } from '../register/reading.ts';

const USUAL_SPAN_MS = 90 * 86_400_000;

export function printForm(seq: number): void {
  void send('failure.print-form', { seq }).then(showPaper).then(showIfRefused);
}

function Head({ names }: { names: string[] }): ReactNode {
  return (
    <thead>
      <tr>
        {names.map((name) => (
          <th key={name}>{name}</th>
        ))}
      </tr>
    </thead>
  );
}

function FailureTable({ failures }: { failures: FailureLine[] }): ReactNode {
  if (failures.length === 0) return <p className="quiet">No failure in these days.</p>;
  return (
    <table aria-label="Failure register">
      <Head
        names={[
          'Failed',
          'Section to',
          'Cause',
          'Told',
          'Messages',
          'Tickets',
          'Restored',
          'Duration',
        ]}
      />
      <tbody>
        {failures.map((line) => (
          <tr key={line.seq}>
            <td className="failure-short">{line.failed}</td>
            <td className="failure-short">{line.neighbour}</td>
            <td>{line.cause}</td>
            <td>{line.told}</td>
            <td>{line.messages}</td>
            <td>{line.tickets}</td>
            <td>{line.restored}</td>
            <td className="failure-short">{line.duration}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function FormTable({ forms }: { forms: FormLine[] }): ReactNode {
  if (forms.length === 0) return <p className="quiet">No form was issued in these days.</p>;
  return (
    <table aria-label="Forms issued">
      <Head names={['Issued', 'Section to', 'Form', 'Train', 'Copy']} />
      <tbody>
        {forms.map(({ seq, issued, neighbour, name, train, printed }) => (
          <tr key={seq}>
            <td>{issued}</td>
            <td>{neighbour}</td>
            <td>{name}</td>
            <td>{train}</td>
            <td>
              <button className="small" onClick={() => printForm(seq)}>
                {printed ? 'Reprint' : 'Print'} <span className="unseen">{name}</span>
              </button>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Failures(): ReactNode {
  const nowMs = useWallMs();
  const zone = useView('station')?.settings.zone ?? 'UTC';
  const [chosen, setChosen] = useState<Partial<Days>>({});
  const days = { from: dayOf(nowMs - USUAL_SPAN_MS, zone), to: dayOf(nowMs, zone), ...chosen };
  const found = useQuery('failure.list', days, useVersion());
  const print = (): void =>
    void send('failure.print-register', days).then(showPaper).then(showIfRefused);
  return (
    <div className="failure-page stack">
      <div className="row fields">
        <h2 className="grow">Failure register</h2>
        {(['from', 'to'] as const).map((end) => (
          <Field
            key={end}
            type="date"
            label={end === 'from' ? 'From' : 'To'}
            value={days[end]}
            onChange={({ target }) => setChosen({ ...chosen, [end]: target.value })}
          />
        ))}
        <button className="primary" onClick={print}>
          Print the failure register
        </button>
      </div>
      {found?.ok === false && <Refusal says={found.says} />}
      {found?.ok && (
        <>
          {found.value.cut && <Refusal says="Only the latest are listed: choose fewer days." />}
          <FailureTable failures={found.value.failures} />
          <h2>Forms issued</h2>
          <FormTable forms={found.value.forms} />
        </>
      )}
    </div>
  );
}
