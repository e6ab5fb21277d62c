import type { ReactNode } from 'react';
import type { CallList } from '../../preload/contract/timetable.ts';
import { useView } from '../live/store.ts';

type Side = 'from' | 'to';

/** The words for each section that a train can use, and for none. */
export function useSectionNames(): Record<string, string> {
  const sections = useView('station')?.settings.sections ?? [];
  return Object.fromEntries([
    ['', 'No section'],
    ...sections.map(({ id, neighbour }) => [id, neighbour.name]),
  ]);
}

interface Props {
  calls: CallList;
  onFind: (text: string) => void;
  /** Without it, the sections are only shown. */
  onSection?: (call: number, side: Side, section: string) => void;
}

export function CallTable({ calls: { total, found, shown }, onFind, onSection }: Props): ReactNode {
  const names = useSectionNames();
  const sideOf = (call: CallList['shown'][number], side: Side): ReactNode => {
    if (call[side] === null) return side === 'from' ? 'Starts here' : 'Ends here';
    if (!onSection) return names[call.sections[side]] ?? names[''];
    return (
      <>
        <select
          aria-label={`${call.train} ${side === 'from' ? 'comes by' : 'leaves by'}`}
          value={call.sections[side]}
          onChange={({ target }) => onSection(call.index, side, target.value)}
        >
          {Object.entries(names).map(([id, name]) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>{' '}
        <span className="quiet">{call[side]}</span>
      </>
    );
  };
  return (
    <>
      <div className="row">
        <h3 className="grow">
          {shown.length < total && `${shown.length} of `}
          {total} {total === 1 ? 'call' : 'calls'}
          {shown.length < found && <span className="quiet">: find a train to see the others</span>}
        </h3>
        <input
          type="search"
          aria-label="Find a train"
          placeholder="Find a train"
          maxLength={100}
          onChange={({ target }) => onFind(target.value)}
        />
      </div>
      <table className="timetable-table" aria-label="Calls">
        <thead>
          <tr>
            {['Train', 'Name', 'Arr.', 'Dep.', 'Days', 'Comes by', 'Leaves by'].map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((call) => (
            <tr key={call.index}>
              <td>{call.train}</td>
              <td>{call.name}</td>
              <td>
                {call.stop === 'runs-through' ? 'passes' : call.stop !== 'starts' && call.arrival}
              </td>
              <td>{call.stop !== 'ends' && call.departure}</td>
              <td>{call.days}</td>
              <td>{sideOf(call, 'from')}</td>
              <td>{sideOf(call, 'to')}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
