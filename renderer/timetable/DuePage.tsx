import type { ReactNode } from 'react';
import type { DueTrain } from '../../preload/contract/timetable.ts';
import { order } from '../live/calls.ts';

import { lateness, NothingDue, PickButton, routeOf, useDue } from './due-parts.tsx';

function DueRow({ due }: { due: DueTrain }): ReactNode {
  const { id, train, name, kind, arrival, departure, runsThrough, conflicts } = due;
  return (
    <tr data-now={due.askNow}>
      <th scope="row">
        {train.number} {name}
        <p className="quiet">{kind}</p>
      </th>
      <td>
        {runsThrough ? `passes ${arrival}` : [arrival, departure].filter(Boolean).join(' – ')}
        <p className="quiet">{lateness(due)}</p>
      </td>
      <td>
        {routeOf(due)}
        <p className="quiet">{due.where}</p>
      </td>
      <td>
        <b className="due-prompt">{due.prompt}</b>
        <p className="quiet">{due.why}</p>
        {conflicts.map(({ says }) => (
          <p key={says} className="due-opposed">
            ⇄ {says}
          </p>
        ))}
      </td>
      <td>
        <div className="due-buttons">
          {due.picks.map((pick) => (
            <PickButton key={pick.does + pick.section} due={due} pick={pick} />
          ))}
          <button
            className="small"
            aria-label={`Remove ${train.number} from the list`}
            title="For a train that is cancelled, or that goes no further"
            onClick={() => order('timetable.dismiss', { id })}
          >
            Remove
          </button>
        </div>
      </td>
    </tr>
  );
}

export function DuePage(): ReactNode {
  const trains = useDue();
  return (
    <div className="stack">
      <h2>Due trains</h2>
      {trains.length === 0 ? (
        <NothingDue />
      ) : (
        <table className="due-table">
          <thead>
            <tr>
              <th>Train</th>
              <th>Expected</th>
              <th>Route</th>
              <th>Line Clear ahead</th>
              <th>
                <span className="unseen">Actions</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {trains.map((due) => (
              <DueRow key={due.id} due={due} />
            ))}
          </tbody>
        </table>
      )}
    </div>
  );
}
