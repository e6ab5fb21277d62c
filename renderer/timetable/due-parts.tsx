/** What the main screen's due list and the full one share. */
import type { ReactNode } from 'react';
import type { DuePick, DueTrain } from '../../preload/contract/timetable.ts';
import { order } from '../live/calls.ts';
import { BLOCK_PAGE, choose, openPage } from '../live/screen.ts';
import { dispatch, store, useStore, useView } from '../live/store.ts';
import { act, enter } from '../working/actions.ts';

export const DUE_PAGE = 'due-trains';
export const IMPORT_PAGE = 'import-timetable';

const PICK_WORDS = {
  send: ['Send', 'to'],
  receive: ['Receive', 'from'],
  'call-up': ['Call up', 'from'],
} as const;

/** In an exercise or a shift the neighbours offer their own trains. */
export function useDue(): DueTrain[] {
  const trains = useView('due');
  if (!useView('sitting')) return trains;
  return trains.map((due) => ({
    ...due,
    picks: due.picks.filter(({ does }) => does !== 'call-up'),
  }));
}

/** An exercise has no timetable, and gives its own orders. */
export function useInExercise(): boolean {
  const timetable = useView('timetable');
  return !!useView('sitting') && !timetable;
}

/** Begins the train's checklist, and brings that section to the front. */
function pickTrain({ train }: DueTrain, { does, section }: DuePick): void {
  if (does === 'send') enter(section, { type: 'begin', procedure: 'despatch', train });
  else if (does === 'receive') enter(section, { type: 'hear', words: { what: 'ask', train } });
  else act('practice.call-train', { section, train });
  const sections = store.getState().live.views.sections ?? [];
  dispatch(choose(sections.findIndex((view) => view.section.id === section)));
  dispatch(openPage(BLOCK_PAGE));
}

/** `short` leaves the neighbour unsaid, for a row that names it already. */
export function PickButton({
  due,
  pick,
  short,
}: {
  due: DueTrain;
  pick: DuePick;
  short?: boolean;
}): ReactNode {
  const [verb, way] = PICK_WORDS[pick.does];
  return (
    <button
      className={due.askNow && pick.does === 'send' ? 'small primary' : 'small'}
      aria-label={`${verb} ${due.train.number} ${way} ${pick.neighbour}`}
      onClick={() => pickTrain(due, pick)}
    >
      {short ? verb : `${verb} ${way} ${pick.neighbour}`}
    </button>
  );
}

export function routeOf({ from, to }: DueTrain): string {
  return `${from ?? 'here'} › ${to ?? 'here'}`;
}

export function lateness({ lateMin }: DueTrain): string {
  if (lateMin === null) return 'not booked';
  return lateMin === 0 ? 'on time' : `${Math.abs(lateMin)} min ${lateMin > 0 ? 'late' : 'early'}`;
}

export function NoTimetable(): ReactNode {
  const practice = useView('practice');
  const importing = useStore(({ screen }) => screen.page === IMPORT_PAGE);
  return (
    <div className="row">
      <span className="quiet">No timetable is in use.</span>
      {!importing && (
        <button className="small" onClick={() => dispatch(openPage(IMPORT_PAGE))}>
          Import one
        </button>
      )}
      {practice && (
        <button className="small" onClick={() => order('timetable.sample', {})}>
          Use the sample timetable
        </button>
      )}
    </div>
  );
}

export function NothingDue(): ReactNode {
  const timetable = useView('timetable');
  if (!timetable) return <NoTimetable />;
  return <p className="quiet">{timetable.outOfDate ?? 'No train is due in the next 12 hours.'}</p>;
}
