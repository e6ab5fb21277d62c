import { useState, type ReactNode } from 'react';
import {
  MODES,
  PASS_MARK,
  tablesOf,
  type Debrief,
  type DebriefTable,
} from '../../preload/contract/training.ts';
import { Refusal } from '../kit/Form.tsx';
import { TextTable } from '../kit/TextTable.tsx';
import { send, showIfRefused, useQuery } from '../live/calls.ts';
import { useView } from '../live/store.ts';
import { showPaper } from '../printing/show-paper.ts';

export function Result({ passed }: Pick<Debrief, 'passed'>): ReactNode {
  return (
    <span className="badge" data-tone={passed ? 'clear' : 'caution'}>
      {passed ? 'Passed' : 'Not passed'}
    </span>
  );
}

function Table({ name, columns, rows }: DebriefTable): ReactNode {
  return <TextTable aria-label={name} headings={columns} rows={rows} />;
}

function Whole({ debrief }: { debrief: Debrief }): ReactNode {
  const print = (): void =>
    void send('training.print', { debrief: debrief.id }).then(showPaper).then(showIfRefused);
  return (
    <article className="training-debrief stack" aria-label="Debrief">
      <div className="row">
        <h2>{debrief.title}</h2>
        <Result passed={debrief.passed} />
        <span className="grow" />
        <button onClick={print}>Print the debrief</button>
      </div>
      <p className="quiet">
        {debrief.trainee} · {MODES[debrief.mode]} · {debrief.setting}. {PASS_MARK}
      </p>
      {debrief.slips.length === 0 && (
        <p className="message" data-tone="clear">
          No slips.
        </p>
      )}
      {tablesOf(debrief).map((table) => (
        <Table key={table.name} {...table} />
      ))}
    </article>
  );
}

export function Debriefs(): ReactNode {
  const latest = useView('sitting')?.debrief;
  const [id, setId] = useState('');
  const outcome = useQuery('training.debriefs', {}, latest?.id);
  if (!outcome) return null;
  if (!outcome.ok) return <Refusal says={outcome.says} />;
  const all = [
    ...(latest ? [latest] : []),
    ...outcome.value.filter((each) => each.id !== latest?.id),
  ];
  const chosen = all.find((each) => each.id === id) ?? all[0];
  if (!chosen)
    return <p className="quiet">Each exercise and shift ends in a debrief, which is kept here.</p>;
  return (
    <div className="training-debriefs">
      <ul aria-label="List of debriefs">
        {all.map((each) => (
          <li key={each.id}>
            <button aria-pressed={each === chosen} onClick={() => setId(each.id)}>
              {each.title} <Result passed={each.passed} />
              <small>
                {each.trainee}, {each.takenAt}
              </small>
            </button>
          </li>
        ))}
      </ul>
      <Whole debrief={chosen} />
    </div>
  );
}
