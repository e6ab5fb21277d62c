import { useState, type ReactNode } from 'react';
import {
  LARGEST_TIMETABLE_BYTES,
  type TimetableSummary,
} from '../../preload/contract/timetable.ts';
import { Dialog } from '../kit/Dialog.tsx';
import { Field, Form, Refusal } from '../kit/Form.tsx';
import { send, useQuery } from '../live/calls.ts';
import { upload } from '../live/files.ts';
import { useView } from '../live/store.ts';
import { CallTable } from './CallTable.tsx';
import { NoTimetable } from './due-parts.tsx';
import { Importing, type Brought } from './Importing.tsx';

const LIMIT = `${LARGEST_TIMETABLE_BYTES / 2 ** 20} MB`;

function InUse({ summary }: { summary: TimetableSummary }): ReactNode {
  const [find, setFind] = useState('');
  const [removing, setRemoving] = useState(false);
  const calls = useQuery('timetable.calls', { find }, summary);
  return (
    <>
      <div className="row">
        <h2 className="grow timetable-name">In use: {summary.source}</h2>
        <button onClick={() => setRemoving(true)}>Stop using it</button>
      </div>
      {summary.outOfDate && <Refusal says={summary.outOfDate} />}
      {calls?.ok && calls.value && <CallTable calls={calls.value} onFind={setFind} />}
      {removing && (
        <Dialog title="Stop using this timetable?" onClose={() => setRemoving(false)}>
          <Form onSubmit={() => send('timetable.remove', {})}>
            <p>Its trains leave the due list and the graph. The register keeps all that has run.</p>
            <button className="primary">Remove the timetable</button>
          </Form>
        </Dialog>
      )}
    </>
  );
}

export function TimetablePage(): ReactNode {
  const summary = useView('timetable');
  const [brought, setBrought] = useState<Brought | null>(null);
  const [refusal, setRefusal] = useState<string | null>(null);
  const bring = async (input: HTMLInputElement): Promise<void> => {
    const file = input.files?.[0];
    if (!file) return;
    const outcome =
      file.size > LARGEST_TIMETABLE_BYTES
        ? { ok: false as const, says: `${file.name} is larger than the limit of ${LIMIT}.` }
        : await upload(file);
    // So that the same file can be chosen again once it is mended.
    input.value = '';
    setRefusal(outcome.ok ? null : outcome.says);
    if (outcome.ok) setBrought({ name: file.name, upload: outcome.value });
  };
  if (brought) return <Importing {...brought} onDone={() => setBrought(null)} />;
  return (
    <div className="stack">
      <h2>Import a timetable</h2>
      <Field
        label={`Timetable file: CSV, XLSX or a GTFS zip, up to ${LIMIT}. You see a preview first.`}
        type="file"
        accept=".csv,.tsv,.txt,.xlsx,.zip"
        onChange={({ target }) => void bring(target)}
      />
      {refusal && <Refusal says={refusal} />}
      {summary ? <InUse summary={summary} /> : <NoTimetable />}
    </div>
  );
}
