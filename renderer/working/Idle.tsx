import type { ReactNode } from 'react';
import { DESCRIPTIONS, type Description } from '../../preload/contract/vocabulary.ts';
import type { SectionView } from '../../preload/contract/working.ts';
import { Check, Choice, Field, Form } from '../kit/Form.tsx';
import { send } from '../live/calls.ts';
import { useView } from '../live/store.ts';
import { SectionSlot } from '../shell/Slot.tsx';

export const DESCRIPTION_NAMES = Object.fromEntries(
  DESCRIPTIONS.map((each) => [
    each,
    each.replace('-', ' ').replace(/^./, (first) => first.toUpperCase()),
  ]),
);

function SendTrain({ view: { section } }: { view: SectionView }): ReactNode {
  const suggested = useView('practice')?.nextTrain;
  return (
    <Form
      className="stack send-train"
      onSubmit={({ number = '', description, runThrough }) => {
        const train = { number, description: description as Description, runThrough: !!runThrough };
        return send('section.enter', {
          section: section.id,
          entry: { type: 'begin', procedure: 'despatch', train },
        });
      }}
    >
      <div className="train-fields">
        <Field
          key={suggested}
          label="Train number"
          name="number"
          data-key="n"
          required
          maxLength={16}
          defaultValue={suggested}
        />
        <Choice label="Description" name="description" options={DESCRIPTION_NAMES} />
      </div>
      <Check label="Runs through without stopping" name="runThrough" />
      <button className="primary">Send a train to {section.neighbour.name}</button>
    </Form>
  );
}

/** A section with no checklist in hand. */
export function Idle({ view }: { view: SectionView }): ReactNode {
  return (
    <div className="idle stack">
      {view.finished && (
        <p className="message" data-tone="clear">
          Finished: {view.finished}
        </p>
      )}
      {view.offered.some(({ procedure }) => procedure === 'despatch') && <SendTrain view={view} />}
      <SectionSlot name="whenIdle" view={view} />
    </div>
  );
}
