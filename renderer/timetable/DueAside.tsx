import type { ReactNode } from 'react';
import type { DueTrain } from '../../preload/contract/timetable.ts';
import type { SectionView } from '../../preload/contract/working.ts';
import { openPage } from '../live/screen.ts';
import { dispatch } from '../live/store.ts';
import {
  DUE_PAGE,
  lateness,
  NothingDue,
  PickButton,
  routeOf,
  useDue,
  useInExercise,
} from './due-parts.tsx';

const LINES = 4;

const showAll = (): void => void dispatch(openPage(DUE_PAGE));

function Opposed({ conflicts }: Pick<DueTrain, 'conflicts'>): ReactNode {
  const worst = conflicts.find(({ goesFirst }) => !goesFirst) ?? conflicts[0];
  if (!worst) return <span />;
  const order = worst.goesFirst === null ? 'opposes' : worst.goesFirst ? 'before' : 'after';
  return (
    <span className="due-opposed" title={conflicts.map(({ says }) => says).join('\n')}>
      ⇄ {order} {worst.train}
    </span>
  );
}

function DueLine({ due }: { due: DueTrain }): ReactNode {
  const { train, arrival, departure, lateMin, prompt, why, askNow, picks } = due;
  const [pick] = picks;
  const isChoice = picks.some((each) => each !== pick && each.does === pick?.does);
  return (
    <li data-now={askNow}>
      <span title={`${due.where}, ${lateness(due)}`}>
        <b>{arrival ?? departure}</b>{' '}
        {!!lateMin && <small>{lateMin > 0 ? `+${lateMin}` : lateMin}</small>}
      </span>
      <b title={`${train.number} ${due.name}`}>{train.number}</b>
      <span>{routeOf(due)}</span>
      <span className="due-prompt" title={why ?? undefined}>
        {prompt}
      </span>
      <Opposed conflicts={due.conflicts} />
      {pick && !isChoice && <PickButton short due={due} pick={pick} />}
      {isChoice && (
        <button
          className="small"
          aria-label={`Choose a section for ${train.number}`}
          onClick={showAll}
        >
          Choose
        </button>
      )}
    </li>
  );
}

export function DueAside(): ReactNode {
  const trains = useDue();
  if (useInExercise()) return null;
  return (
    <section className="due-aside card" aria-label="Due trains">
      <header>
        <h2>Due</h2>
        {trains.length > 0 && (
          <button className="small" aria-label="All due trains" onClick={showAll}>
            All
          </button>
        )}
      </header>
      {trains.length === 0 ? (
        <NothingDue />
      ) : (
        <ol>
          {trains.slice(0, LINES).map((due) => (
            <DueLine key={due.id} due={due} />
          ))}
        </ol>
      )}
    </section>
  );
}

/** In an idle section: the train for which Line Clear should be asked on it now. */
export function DueHere({ view: { section } }: { view: SectionView }): ReactNode {
  const [first] = useDue().flatMap((due) => {
    const pick = due.picks.find((each) => each.does === 'send' && each.section === section.id);
    return due.askNow && pick ? { due, pick } : [];
  });
  if (useInExercise() || !first) return null;
  const { due, pick } = first;
  return (
    <div className="due-here message" data-tone="caution" role="status">
      <div className="row">
        <b className="grow">{due.train.number} is due to go</b>
        <PickButton short due={due} pick={pick} />
      </div>
      <p>{due.conflicts[0]?.says ?? due.why}</p>
    </div>
  );
}
