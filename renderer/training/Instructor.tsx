import { useState, type ReactNode } from 'react';
import { FAULTS, type Fault } from '../../preload/contract/training.ts';
import { Dialog } from '../kit/Dialog.tsx';
import { Choice } from '../kit/Form.tsx';
import { order } from '../live/calls.ts';
import { useView } from '../live/store.ts';
import { useChosenView } from '../working/actions.ts';

function Menu({ onClose }: { onClose: () => void }): ReactNode {
  const sections = useView('sections').map(({ section }) => [section.id, section.neighbour.name]);
  const [section, setSection] = useState(useChosenView()?.section.id ?? '');
  const practised = useView('practised')?.[section];
  const sitting = useView('sitting');
  const clear = (): void => {
    order('training.clear', { section });
    onClose();
  };
  const bringAbout = (fault: Fault): void => {
    order('training.fault', { section, fault });
    onClose();
  };
  return (
    <Dialog wide title="Instructor's faults" onClose={onClose}>
      <div className="row">
        <Choice
          label="Section"
          options={Object.fromEntries(sections)}
          value={section}
          onChange={({ target }) => setSection(target.value)}
        />
      </div>
      <div className="training-faults">
        {practised?.faults.map((fault) => (
          <button key={fault} onClick={() => bringAbout(fault)}>
            {FAULTS[fault].name}{' '}
            {practised.waiting.includes(fault) && <span className="badge">To come</span>}
            <small>{FAULTS[fault].does}</small>
          </button>
        ))}
      </div>
      <div className="row">
        <p className="quiet grow">
          A train's fault befalls the one in the section, or else the next.
        </p>
        {!sitting && (
          <button title="Removes its trains, and puts both ends to Line Closed" onClick={clear}>
            Clear the section and start afresh
          </button>
        )}
      </div>
    </Dialog>
  );
}

export function Instructor(): ReactNode {
  const [open, setOpen] = useState(false);
  if (!useView('practised')) return null;
  return (
    <>
      <button className="small" onClick={() => setOpen(true)}>
        Faults
      </button>
      {open && <Menu onClose={() => setOpen(false)} />}
    </>
  );
}
