/** The three things that an SM writes in the register by hand. */
import { useState, type ReactNode } from 'react';
import type { InputOf } from '../../preload/contract/index.ts';
import { SIDES, type EntryView, type TrainRow } from '../../preload/contract/register.ts';
import { dayOf, printedTime } from '../../preload/contract/vocabulary.ts';
import { Dialog } from '../kit/Dialog.tsx';
import { Check, Choice, Field, Form, type Fields } from '../kit/Form.tsx';
import { send } from '../live/calls.ts';
import { useView } from '../live/store.ts';
import { filled, useZone } from './reading.ts';
import { TimeField } from './TimeField.tsx';

interface Place {
  section: string;
  day: string;
  line?: TrainRow;
}

interface Correcting {
  entry: EntryView;
  inRow: boolean;
}

export type Writing = ({ what: 'remark' | 'late' } & Place) | ({ what: 'correction' } & Correcting);

interface Closing {
  onClose: () => void;
}

const onTrain = (title: string, line: TrainRow | undefined): string =>
  line ? `${title}: ${line.train.at(-1)?.text ?? 'the train'}` : title;

function Remark({ section, day: pageDay, line, onClose }: Place & Closing): ReactNode {
  const write = ({
    text = '',
    red,
    everySection,
    day = '',
    time,
  }: Fields): InputOf<'register.remark'> => ({
    section: everySection ? null : section,
    row: line?.row,
    text,
    red: !!red,
    happened: time ? { day, time } : undefined,
  });
  return (
    <Dialog title={onTrain('Remark', line)} onClose={onClose}>
      <Form onSubmit={(fields) => send('register.remark', write(fields))} onDone={onClose}>
        <Field label="Remark" name="text" required maxLength={500} />
        <div className="row fields">
          <TimeField label="Time, if not now" name="time" />
          <Field label="On" name="day" type="date" defaultValue={pageDay} />
        </div>
        <div className="row">
          <Check label="In red ink" name="red" />
          {!line && <Check label="In every section's register" name="everySection" />}
        </div>
        <button className="primary">Write the remark</button>
      </Form>
    </Dialog>
  );
}

function Late({ section, day: pageDay, line, onClose }: Place & Closing): ReactNode {
  const [way, setWay] = useState(line?.way ?? 'in');
  const { columns } = SIDES[way];
  const blank = columns.filter(
    ([column]) => !line?.cells[column]?.versions.some(({ struck }) => !struck),
  );
  const write = (fields: Fields): InputOf<'register.enter-late'> => {
    const { pn, ...times } = filled(
      Object.fromEntries(blank.map(([column]) => [column, fields[column]])),
    );
    const { train = '', day = '', red, reason = '' } = fields;
    return {
      section,
      of: line ? { row: line.row } : { train, way },
      day,
      times,
      pn,
      red: !!red,
      reason,
    };
  };
  return (
    <Dialog title={onTrain('Late entry', line)} wide onClose={onClose}>
      <Form onSubmit={(fields) => send('register.enter-late', write(fields))} onDone={onClose}>
        <p className="quiet">
          {blank.length > 0
            ? 'It shows both when each signal was made and when you entered it. It does not work the instrument.'
            : 'Every column of this train is filled. To change one, correct its entry.'}
        </p>
        <div className="row fields">
          {!line && <Field label="Train number" name="train" required size={10} />}
          {!line && (
            <Choice
              label="The train was"
              options={{ in: 'Received', out: 'Sent' }}
              value={way}
              onChange={({ target }) => setWay(target.value as typeof way)}
            />
          )}
          <Field label="Date" name="day" type="date" required defaultValue={pageDay} />
        </div>
        <div className="row fields">
          {blank.map(([column, heading]) =>
            column === 'pn' ? (
              <Field key={column} label={heading} name={column} size={6} />
            ) : (
              <TimeField key={column} label={heading} name={column} />
            ),
          )}
        </div>
        <Field label="Why it is late" name="reason" required maxLength={500} />
        <Check label="In red ink" name="red" />
        <button className="primary">Write the late entry</button>
      </Form>
    </Dialog>
  );
}

function Correction({ entry, inRow, onClose }: Correcting & Closing): ReactNode {
  const zone = useZone();
  const beside = useView('station')?.settings.sections.some(
    ({ wayOfWorking }) => wayOfWorking === 'beside',
  );
  const options = filled({
    pn: entry.pn.length > 0 ? 'The private number' : '',
    text: entry.kind === 'remark' ? 'The wording' : '',
    time: 'The time',
    train: inRow ? 'The train number, for the whole row' : '',
    struck: 'All of it: strike it out',
  });
  const [field, setField] = useState(Object.keys(options)[0] as keyof typeof options);
  const write = ({ value = '', day = '', reason = '' }: Fields): InputOf<'register.correct'> => {
    const change =
      field === 'time'
        ? { field, value: { day, time: value } }
        : field === 'struck'
          ? { field }
          : { field, value };
    return { of: entry.seq, change, reason };
  };
  const wording = entry.text.at(-1)?.text;
  return (
    <Dialog title={`Correct entry ${entry.seq}`} onClose={onClose}>
      <Form onSubmit={(fields) => send('register.correct', write(fields))} onDone={onClose}>
        <p className="message" data-tone="rest">
          {entry.time.at(-1)?.text} {wording}
        </p>
        <Choice
          label="What is wrong"
          options={options}
          value={field}
          onChange={({ target }) => setField(target.value as typeof field)}
        />
        {field === 'time' && (
          <div className="row fields">
            <TimeField
              label="Right time"
              name="value"
              required
              defaultValue={printedTime(entry.atMs, zone)}
            />
            <Field
              label="On"
              name="day"
              type="date"
              required
              defaultValue={dayOf(entry.atMs, zone)}
            />
          </div>
        )}
        {field === 'pn' && <Field label="Right private number" name="value" required />}
        {field === 'train' && <Field label="Right train number" name="value" required />}
        {field === 'text' && (
          <Field
            label="Right wording"
            name="value"
            required
            maxLength={500}
            defaultValue={wording}
          />
        )}
        {field === 'struck' && beside && (
          <p className="quiet">
            This changes only the register. To put the shown state right too, use Correct a slip on
            the Block page.
          </p>
        )}
        <Field label="Why" name="reason" required maxLength={500} />
        <button className="primary">Write the correction</button>
      </Form>
    </Dialog>
  );
}

export function WritingDialog({ writing, onClose }: { writing: Writing } & Closing): ReactNode {
  if (writing.what === 'correction') return <Correction {...writing} onClose={onClose} />;
  return writing.what === 'remark' ? (
    <Remark {...writing} onClose={onClose} />
  ) : (
    <Late {...writing} onClose={onClose} />
  );
}
