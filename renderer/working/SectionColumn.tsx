import { useMemo, useState, type ReactNode } from 'react';
import { MAKE_NAMES, WAY_NAMES } from '../../preload/contract/vocabulary.ts';
import type { SectionView } from '../../preload/contract/working.ts';
import { Face } from '../faces/Face.tsx';
import type { Hand } from '../faces/face-context.ts';
import { choose, forget, showCard } from '../live/screen.ts';
import { dispatch, useStore } from '../live/store.ts';
import { SectionSlot } from '../shell/Slot.tsx';
import { giveSignal, press, release, set } from './actions.ts';
import { BellLamp } from './BellLamp.tsx';
import { Checklist } from './Checklist.tsx';
import { Idle } from './Idle.tsx';
import { Procedures } from './Procedures.tsx';
import { SidingKey } from './SidingKey.tsx';
import { StateLine } from './StateLine.tsx';

interface Props {
  view: SectionView;
  place: number;
  chosen: boolean;
}

function Told({ section }: { section: string }): ReactNode {
  const told = useStore(({ screen }) => screen.told[section]);
  if (!told) return null;
  return (
    <p
      className="told message"
      role="alert"
      data-tone={told.level === 'refused' ? 'caution' : 'danger'}
    >
      <span className="grow">
        <b>{told.level === 'refused' ? 'Refused. ' : 'Irregular. '}</b>
        {told.says}
      </span>
      <button className="small" onClick={() => dispatch(forget(section))}>
        OK
      </button>
    </p>
  );
}

function Heading({ view, place, chosen }: Props): ReactNode {
  const [choosing, setChoosing] = useState(false);
  const { id, neighbour, make, wayOfWorking } = view.section;
  const beside = wayOfWorking === 'beside';
  const openBellCode = (): void => {
    dispatch(choose(place));
    dispatch(showCard('bell-code'));
  };
  return (
    <header>
      <button
        className="small"
        aria-pressed={chosen}
        aria-label={`Work ${neighbour.name} by keyboard`}
        onClick={() => dispatch(choose(place))}
      >
        {place + 1}
      </button>
      <div className="section-name">
        <h2>{neighbour.name}</h2>
        <p className="quiet">
          {MAKE_NAMES[make]} · {WAY_NAMES[wayOfWorking]}
        </p>
      </div>
      <BellLamp view={view} />
      <div className="section-buttons">
        <button className="small" data-key="m" onClick={() => setChoosing(true)}>
          Procedures
        </button>
        <button className="small" onClick={openBellCode}>
          Bell code
        </button>
        <button
          className="small danger"
          title={`${beside ? 'Record' : 'Give'} Obstruction danger: 6 beats`}
          onClick={() => giveSignal(id, 'obstruction-danger')}
        >
          {beside ? 'Record danger' : 'Danger'}
        </button>
      </div>
      {choosing && <Procedures view={view} onClose={() => setChoosing(false)} />}
    </header>
  );
}

export function SectionColumn(props: Props): ReactNode {
  const { view, chosen } = props;
  const { section, checklist, indications } = view;
  const { id } = section;
  const hand = useMemo<Hand>(
    () => ({
      press: (button, latches) => press(id, button, latches),
      release: (button) => release(id, button),
      set: (setting) => set(id, setting),
    }),
    [id],
  );
  return (
    <section
      className="section"
      aria-label={section.neighbour.name}
      data-section={id}
      data-chosen={chosen}
    >
      <Heading {...props} />
      <div className="section-body">
        <div className="instrument">
          <Face
            section={section}
            indications={indications}
            needs={checklist?.current.needs}
            hand={hand}
          />
          <StateLine view={view} />
        </div>
        <div className="guide">
          <Told section={id} />
          {checklist ? (
            <Checklist view={view} checklist={checklist} chosen={chosen} />
          ) : (
            <Idle view={view} />
          )}
          <SectionSlot name="inSection" view={view} />
          <SidingKey view={view} hand={hand} />
        </div>
      </div>
    </section>
  );
}
