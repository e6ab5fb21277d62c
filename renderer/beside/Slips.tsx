import { useState, type ReactNode } from 'react';
import type { Correctable, SlipView } from '../../preload/contract/beside.ts';
import type { Section } from '../../preload/contract/vocabulary.ts';
import { Dialog } from '../kit/Dialog.tsx';
import { Field, Form } from '../kit/Form.tsx';
import { send, useQuery } from '../live/calls.ts';
import { forget } from '../live/screen.ts';
import { dispatch, useView } from '../live/store.ts';

interface Props {
  section: Section;
  onClose: () => void;
}

const VALUE_NAMES = { train: 'train number', pn: 'private number' };

function TakeBack({ section, onClose, slips }: Props & { slips: SlipView[] }): ReactNode {
  const [chosen, setChosen] = useState<number | null>(null);
  const seq = chosen ?? slips[0]?.seq;
  if (seq === undefined) {
    return <p>Nothing recent can be taken back. Older entries are corrected in the register.</p>;
  }
  const count = slips.filter((slip) => slip.seq >= seq).length;
  return (
    <Form
      onSubmit={({ reason = '' }) => send('beside.take-back', { section: section.id, seq, reason })}
      onDone={() => {
        dispatch(forget(section.id));
        onClose();
      }}
    >
      <fieldset className="beside-slips">
        <legend>Take back this, and all that was recorded after it</legend>
        <div>
          {slips.map((slip) => (
            <label key={slip.seq} data-struck={slip.seq >= seq}>
              <input
                type="radio"
                name="slip"
                checked={slip.seq === seq}
                onChange={() => setChosen(slip.seq)}
              />
              <b>{slip.time}</b>
              <span>{slip.lines.join(' · ')}</span>
            </label>
          ))}
        </div>
      </fieldset>
      <div className="beside-correction">
        <Field
          label="Reason"
          name="reason"
          required
          maxLength={200}
          defaultValue="Recorded in error"
        />
        <button className="primary">
          Strike out {count === 1 ? 'this action' : `these ${count} actions`}
        </button>
      </div>
    </Form>
  );
}

function Correct({ field, of, value, onClose }: Correctable & Pick<Props, 'onClose'>): ReactNode {
  const name = VALUE_NAMES[field];
  return (
    <Form
      className="beside-correction"
      onSubmit={({ right = '' }) =>
        send('register.correct', { of, change: { field, value: right }, reason: 'Mistyped' })
      }
      onDone={onClose}
    >
      <Field label={`Right ${name}`} name="right" required maxLength={16} defaultValue={value} />
      <button>Correct the {name}</button>
    </Form>
  );
}

export function Slips({ section, onClose }: Props): ReactNode {
  const outcome = useQuery('beside.slips', { section: section.id }, useView('lines'));
  if (!outcome?.ok) return null;
  const { slips, correctable } = outcome.value;
  return (
    <Dialog wide title={`Correct a slip: ${section.neighbour.name}`} onClose={onClose}>
      <TakeBack section={section} onClose={onClose} slips={slips} />
      {correctable.map((each) => (
        <Correct key={each.field} {...each} onClose={onClose} />
      ))}
      <p className="quiet">
        Nothing is erased: the register shows it struck through, with the reason and your name.
      </p>
    </Dialog>
  );
}
