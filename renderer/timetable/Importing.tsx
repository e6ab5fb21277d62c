import { useState, type ReactNode } from 'react';
import type { ImportAsked, Preview } from '../../preload/contract/timetable.ts';
import { Refusal } from '../kit/Form.tsx';
import { send, showIfRefused, useQuery } from '../live/calls.ts';
import { useView } from '../live/store.ts';
import { CallTable } from './CallTable.tsx';
import { Columns, Places, Source } from './Mapping.tsx';

export interface Brought {
  name: string;
  upload: string;
}

function Remarks({ problems, notes, outOfDate, calls }: Preview): ReactNode {
  const unrouted =
    calls.unrouted > 0 &&
    `Calls with no section: ${calls.unrouted}. They are listed as due, but not drawn or checked for conflicts.`;
  const remarks = [...notes, outOfDate, unrouted].filter((each) => typeof each === 'string');
  return (
    <>
      {problems.length > 0 && (
        <div className="message" data-tone="caution" role="alert">
          <b>This file cannot be imported as it stands.</b>
          {problems.map((problem, index) => (
            <p key={index}>{problem}</p>
          ))}
        </div>
      )}
      {remarks.length > 0 && (
        <div className="message" data-tone="rest">
          {remarks.map((remark) => (
            <p key={remark}>{remark}</p>
          ))}
        </div>
      )}
    </>
  );
}

/** The preview of a file. Nothing changes until it is imported. */
export function Importing({ name, upload, onDone }: Brought & { onDone: () => void }): ReactNode {
  const station = useView('station')?.settings.code;
  const [asked, setAsked] = useState<ImportAsked>({
    upload,
    options: { station },
    routing: { places: [], calls: [] },
  });
  const [find, setFind] = useState('');
  const [mapping, setMapping] = useState(false);
  const outcome = useQuery('timetable.preview', { ...asked, find });
  const preview = outcome?.ok ? outcome.value : null;
  const sound = preview?.problems.length === 0;
  const { options, routing } = asked;
  // Read another way, the calls are not the same ones.
  const change = (changes: ImportAsked['options']): void =>
    setAsked({ upload, options: { ...options, ...changes }, routing: { ...routing, calls: [] } });
  const route = (changes: Partial<ImportAsked['routing']>): void =>
    setAsked({ ...asked, routing: { ...routing, ...changes } });
  const finish = async (): Promise<void> => {
    if (showIfRefused(await send('timetable.import', asked)).ok) onDone();
  };
  return (
    <div className="stack">
      <div className="row">
        <h2 className="grow timetable-name">Preview of {name}</h2>
        <button onClick={onDone}>Cancel</button>
        <button className="primary" disabled={!sound} onClick={() => void finish()}>
          Import
        </button>
      </div>
      {!outcome && <p className="quiet">Reading the file…</p>}
      {outcome?.ok === false && <Refusal says={outcome.says} />}
      {preview && <Remarks {...preview} />}
      {preview && <Source preview={preview} options={options} onChange={change} />}
      {preview?.layout && (
        <details
          open={mapping || !sound}
          onToggle={({ currentTarget }) => setMapping(currentTarget.open)}
        >
          <summary>Map the columns by hand</summary>
          <Columns
            layout={preview.layout}
            isText={preview.kind === 'csv'}
            options={options}
            onChange={change}
          />
        </details>
      )}
      {preview && preview.calls.total > 0 && (
        <>
          <Places
            places={preview.places}
            onSection={(place, section) =>
              route({
                places: [
                  ...routing.places.filter((each) => each.place !== place),
                  { place, section },
                ],
              })
            }
          />
          <CallTable
            calls={preview.calls}
            onFind={setFind}
            onSection={(call, side, section) =>
              route({ calls: [...routing.calls, { call, side, section }] })
            }
          />
        </>
      )}
    </div>
  );
}
