import { useState, type ReactNode } from 'react';
import type { Utterance } from '../../preload/contract/training.ts';
import type { SectionView } from '../../preload/contract/working.ts';
import { Choice, fieldsOf } from '../kit/Form.tsx';
import { useView } from '../live/store.ts';
import { act } from '../working/actions.ts';
import { Ask } from '../working/Checklist.tsx';

const WORDS = {
  say: { label: 'Say by telephone', button: 'Say it' },
  record: { label: 'Record what you see or do', button: 'Record it' },
};

interface Props {
  section: string;
  kind: Utterance['kind'];
  utterances: Utterance[];
}

function Utter({ section, kind, utterances }: Props): ReactNode {
  const [id, setId] = useState('');
  const offered = utterances.filter((each) => each.kind === kind);
  const chosen = offered.find((each) => each.id === id);
  const options = Object.fromEntries(offered.map((each) => [each.id, each.text]));
  return (
    <form
      className="training-utter"
      autoComplete="off"
      onSubmit={(event) => {
        event.preventDefault();
        if (!chosen) return;
        act('training.enter', { section, utterance: id, answers: fieldsOf(event.currentTarget) });
        setId('');
      }}
    >
      <Choice
        label={WORDS[kind].label}
        options={{ '': 'Choose…', ...options }}
        value={chosen?.id ?? ''}
        onChange={({ target }) => setId(target.value)}
      />
      {chosen?.questions.map((question) => (
        <Ask key={`${id} ${question.name}`} question={question} />
      ))}
      <button aria-disabled={!chosen}>{WORDS[kind].button}</button>
    </form>
  );
}

/** What the SM sees from his window, and under test his telephone and his pen. */
export function InSection({ view: { section } }: { view: SectionView }): ReactNode {
  const { sight, telephone } = useView('practised')?.[section.id] ?? {};
  return (
    <>
      {sight && (
        <p className="message" data-tone="rest" role="status">
          <b>You see:</b> {sight}
        </p>
      )}
      {telephone && (
        <div className="training-telephone stack" role="group" aria-label="Telephone and register">
          <p aria-live="polite">
            <span className="quiet">Last heard by telephone:</span> {telephone.heard ?? 'nothing'}
          </p>
          <Utter section={section.id} kind="say" utterances={telephone.utterances} />
          <Utter section={section.id} kind="record" utterances={telephone.utterances} />
        </div>
      )}
    </>
  );
}
