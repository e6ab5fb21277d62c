import { useState, type ReactNode } from 'react';
import { SIDES, WAYS, type Cell, type TrainRow } from '../../preload/contract/register.ts';
import { useQuery } from '../live/calls.ts';
import { COLUMN_COUNT, EntryLine, Versions } from './EntryLine.tsx';
import type { Writing } from './WritingDialog.tsx';

interface Props {
  line: TrainRow;
  write: (writing: Writing) => void;
}

function TimeCell({ cell }: { cell: Cell | undefined }): ReactNode {
  return (
    <td className="register-time">
      {cell && <Versions of={cell.versions} red={cell.red} />}
      {cell?.note && <small>{cell.note}</small>}
    </td>
  );
}

function Behind({ line, write }: Props): ReactNode {
  const { section, row, day, lastSeq } = line;
  const entries = useQuery('register.row', { section, row, day }, lastSeq);
  if (!entries?.ok) return null;
  return (
    <>
      <tr className="register-behind">
        <td colSpan={COLUMN_COUNT} className="register-more">
          <button className="small" onClick={() => write({ what: 'remark', section, day, line })}>
            Remark on this train
          </button>
          <button className="small" onClick={() => write({ what: 'late', section, day, line })}>
            Late entry for this train
          </button>
        </td>
      </tr>
      {entries.value.map((entry) => (
        <EntryLine key={entry.seq} entry={entry} behind write={write} />
      ))}
    </>
  );
}

export function TrainLine({ line, allOpen, write }: Props & { allOpen: boolean }): ReactNode {
  const [toggled, setToggled] = useState(false);
  const open = toggled !== allOpen;
  const { train, description, red, cells, remarks, by } = line;
  return (
    <>
      <tr className="register-row">
        <th scope="row">
          <button aria-expanded={open} onClick={() => setToggled(!toggled)}>
            {train.length > 0 ? <Versions of={train} red={red} /> : 'No number'}
          </button>
          <small>{description}</small>
        </th>
        {WAYS.map((way) =>
          SIDES[way].columns.map(([column]) => (
            <TimeCell key={way + column} cell={way === line.way ? cells[column] : undefined} />
          )),
        )}
        <TimeCell cell={cells.stopped} />
        <td className="register-remarks">
          {remarks.map((remark) => (
            <p key={remark.seq}>
              <Versions of={remark.text} red={remark.red} />
              <small>
                {[remark.time.at(-1)?.text, remark.late, remark.by].filter(Boolean).join(', ')}
              </small>
            </p>
          ))}
        </td>
        <td>{by.join(', ')}</td>
      </tr>
      {open && <Behind line={line} write={write} />}
    </>
  );
}
