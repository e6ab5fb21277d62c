import { useState, type ReactNode } from 'react';
import {
  MAKE_NAMES,
  MOST_SECTIONS,
  type Make,
  type Siding,
  type StationSettings,
} from '../../preload/contract/vocabulary.ts';
import { Check, Choice, Form } from '../kit/Form.tsx';
import { send } from '../live/calls.ts';
import { BLOCK_PAGE, openPage } from '../live/screen.ts';
import { dispatch, useView } from '../live/store.ts';

const COUNTS = Object.fromEntries(
  Array.from({ length: MOST_SECTIONS }, (_, index) => [index + 1, String(index + 1)]),
);
const SIDINGS = { '': 'None', slip: 'Slip siding', catch: 'Catch siding' };
const SIGNALLING = { 'multiple-aspect': 'Multiple-aspect', 'two-aspect': 'Two-aspect' };

export function Instruments(): ReactNode {
  const settings = useView('station')?.settings;
  const [count, setCount] = useState(settings?.sections.length ?? 1);
  const places = Array.from({ length: count }, (_, place) => place);
  return (
    <Form
      onSubmit={(fields) =>
        send('practice.fit', {
          signalling: fields.signalling as StationSettings['signalling'],
          sections: places.map((place) => ({
            make: fields[`make${place}`] as Make,
            siding: (fields[`siding${place}`] || null) as Siding | null,
            controlled: !!fields[`controlled${place}`],
          })),
        })
      }
      onDone={() => dispatch(openPage(BLOCK_PAGE))}
    >
      <h2>Instruments to practise on</h2>
      <div className="row">
        <Choice
          label="Sections"
          options={COUNTS}
          value={count}
          onChange={({ target }) => setCount(Number(target.value))}
        />
        <Choice
          label="Signalling"
          name="signalling"
          options={SIGNALLING}
          defaultValue={settings?.signalling}
        />
      </div>
      <div className="practice-sections">
        {places.map((place) => {
          const section = settings?.sections[place];
          return (
            <fieldset key={place} className="stack">
              <legend>
                Section {place + 1}
                {section && `: ${section.neighbour.name}`}
              </legend>
              <Choice
                label="Instrument"
                name={`make${place}`}
                options={MAKE_NAMES}
                defaultValue={section?.make}
              />
              <Choice
                label="Siding"
                name={`siding${place}`}
                options={SIDINGS}
                defaultValue={section?.siding ?? ''}
              />
              <Check
                label="Controlled section"
                name={`controlled${place}`}
                defaultChecked={section?.controlled}
              />
            </fieldset>
          );
        })}
      </div>
      <div className="row">
        <button className="primary">Fit these instruments</button>
      </div>
    </Form>
  );
}
