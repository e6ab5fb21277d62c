import { useState, type ReactNode } from 'react';
import type { InputOf } from '../../preload/contract/index.ts';
import { dayAfter } from '../../preload/contract/register.ts';
import { Check, Choice, Field, Form, type Fields } from '../kit/Form.tsx';
import { send } from '../live/calls.ts';
import { deliver } from '../live/files.ts';
import { showPaper } from '../printing/show-paper.ts';
import { useSectionNames, useToday } from './reading.ts';
import { TimeField } from './TimeField.tsx';

const FORMATS = {
  xlsx: 'Spreadsheet (.xlsx)',
  csv: 'Comma-separated values (.csv)',
  html: 'The printed pages (.html)',
};

function printingOf(fields: Fields): InputOf<'register.print'> {
  const { section, from = '', to = from, begins, ends } = fields;
  const wanted = { section: section || undefined, from, to, everyEntry: !!fields.everyEntry };
  if (!begins || !ends) return wanted;
  // A night shift ends on the next day.
  return {
    ...wanted,
    to: ends <= begins ? dayAfter(from) : from,
    shift: { from: begins, to: ends },
  };
}

function Print({ today }: { today: string }): ReactNode {
  const [span, setSpan] = useState('day');
  return (
    <Form onSubmit={(fields) => send('register.print', printingOf(fields)).then(showPaper)}>
      <h2>Print</h2>
      <div className="row fields">
        <Choice
          label="Section"
          name="section"
          options={{ '': 'Every section', ...useSectionNames() }}
        />
        <Choice
          label="What to print"
          options={{ day: 'A day', shift: 'A shift', range: 'A range of days' }}
          value={span}
          onChange={({ target }) => setSpan(target.value)}
        />
      </div>
      <div className="row fields">
        <Field
          label={span === 'range' ? 'First day' : 'Day'}
          name="from"
          type="date"
          required
          defaultValue={today}
        />
        {span === 'range' && (
          <Field label="Last day" name="to" type="date" required defaultValue={today} />
        )}
        {span === 'shift' && (
          <TimeField label="Shift begins" name="begins" required defaultValue="06:00" />
        )}
        {span === 'shift' && (
          <TimeField label="Shift ends" name="ends" required defaultValue="14:00" />
        )}
      </div>
      <Check label="With every signal behind each train" name="everyEntry" />
      <button className="primary">Preview</button>
    </Form>
  );
}

function Export({ today }: { today: string }): ReactNode {
  return (
    <Form
      onSubmit={(fields) =>
        send('register.export', fields as InputOf<'register.export'>).then(deliver)
      }
    >
      <h2>Export</h2>
      <Choice label="Format" name="format" options={FORMATS} />
      <div className="row fields">
        <Field label="From" name="from" type="date" required defaultValue={today} />
        <Field label="To" name="to" type="date" required defaultValue={today} />
      </div>
      <p className="quiet">Every section. A spreadsheet has one line for each entry.</p>
      <button className="primary">Export</button>
    </Form>
  );
}

export function PrintAndExport(): ReactNode {
  const today = useToday();
  return (
    <div className="register-halves">
      <Print today={today} />
      <Export today={today} />
    </div>
  );
}
