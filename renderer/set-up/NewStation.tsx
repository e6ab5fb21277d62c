import type { ReactNode } from 'react';
import type { Role } from '../../preload/contract/people.ts';
import { Form } from '../kit/Form.tsx';
import { send } from '../live/calls.ts';
import { BLOCK_PAGE, openPage } from '../live/screen.ts';
import { dispatch } from '../live/store.ts';
import { NewPinFields, PersonFields, personIn } from '../staff/fields.tsx';
import { showingCode } from '../staff/shared.ts';
import { planIn } from './plan.ts';
import { useRows } from './rows.ts';
import { StationFields } from './StationFields.tsx';

const personPrefix = (row: number): string => `person ${row} `;
const usualRoles = (row: number): Role[] => (row === 0 ? ['sm', 'administrator'] : ['sm']);

export function NewStation(): ReactNode {
  const sections = useRows(1);
  const people = useRows(1);
  return (
    <Form
      onSubmit={(fields) =>
        send('set-up.create', {
          station: planIn(fields, sections.rows),
          staff: people.rows.map(personPrefix).map((prefix) => ({
            ...personIn(fields, prefix),
            pin: fields[`${prefix}pin`] ?? '',
          })),
        }).then(showingCode)
      }
      onDone={() => dispatch(openPage(BLOCK_PAGE))}
    >
      <h2>Set up this station</h2>
      <StationFields sections={sections} />
      {people.rows.map((row, place) => (
        <fieldset key={row} className="row fields set-up-person">
          <legend>Person {place + 1}</legend>
          <PersonFields prefix={personPrefix(row)} person={{ roles: usualRoles(row) }} />
          <NewPinFields label="PIN" name={`${personPrefix(row)}pin`} />
          {people.rows.length > 1 && (
            <button type="button" className="small" onClick={() => people.remove(row)}>
              Remove this person
            </button>
          )}
        </fieldset>
      ))}
      <div className="row">
        <button type="button" onClick={people.add}>
          Add a person
        </button>
        <p className="quiet grow">
          At least one station master and one administrator, who may be the same person. A PIN is 4
          to 12 digits.
        </p>
        <button className="primary">Open the station</button>
      </div>
    </Form>
  );
}
