import type { ReactNode } from 'react';
import type { SectionView } from '../../preload/contract/working.ts';
import { Choice, Field, Form } from '../kit/Form.tsx';
import { send } from '../live/calls.ts';
import { useView } from '../live/store.ts';
import { DESCRIPTION_NAMES } from '../working/Idle.tsx';

/** The neighbour asks Line Clear on a telephone that the console cannot hear. */
export function Enquiry({ view: { section } }: { view: SectionView }): ReactNode {
  if (!useView('deafSections').includes(section.id)) return null;
  return (
    <Form
      className="stack send-train"
      onSubmit={(answers) =>
        send('beside.record', { section: section.id, what: 'enquiry', answers })
      }
    >
      <div className="train-fields">
        <Field label="Train offered" name="number" data-key="e" required maxLength={16} />
        <Choice label="Offered as" name="description" options={DESCRIPTION_NAMES} />
      </div>
      <button className="primary">{section.neighbour.name} asks Line Clear</button>
    </Form>
  );
}
