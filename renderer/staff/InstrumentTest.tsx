import { useState, type ReactNode } from 'react';
import type { SectionView } from '../../preload/contract/working.ts';
import { Field, Form } from '../kit/Form.tsx';
import { send } from '../live/calls.ts';
import { useView } from '../live/store.ts';
import { act } from '../working/actions.ts';

/** It stands beside the instrument that is to be tried, until the result is entered. */
export function InstrumentTest({ view }: { view: SectionView }): ReactNode {
  const section = view.section.id;
  const test = useView('duty')?.sections.find((each) => each.section === section)?.test;
  const [failing, setFailing] = useState(false);
  if (!test?.possible) return null;
  return (
    <div className="message stack staff-test" data-tone="caution">
      <p>
        <b>Test on taking charge.</b> {test.text}.
      </p>
      {failing ? (
        <Form
          onSubmit={({ fault = '' }) => send('duty.test', { section, fault })}
          onDone={() => setFailing(false)}
        >
          <Field label="What went wrong" name="fault" required maxLength={300} />
          <div className="row">
            <button className="small">Enter the failure</button>
            <button type="button" className="small" onClick={() => setFailing(false)}>
              Back
            </button>
          </div>
        </Form>
      ) : (
        <div className="row">
          <button className="small" onClick={() => act('duty.test', { section, fault: null })}>
            Test passed
          </button>
          <button className="small" onClick={() => setFailing(true)}>
            Test failed
          </button>
        </div>
      )}
    </div>
  );
}
