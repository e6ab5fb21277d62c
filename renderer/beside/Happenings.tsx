import { useState, type ReactNode } from 'react';
import type { HappeningView } from '../../preload/contract/beside.ts';
import type { Section } from '../../preload/contract/vocabulary.ts';
import { Dialog } from '../kit/Dialog.tsx';
import { Form } from '../kit/Form.tsx';
import { send, useQuery } from '../live/calls.ts';
import { act } from '../working/actions.ts';
import { Ask } from '../working/Checklist.tsx';

interface Props {
  section: Section;
  onClose: () => void;
}

export function Happenings({ section: { id, neighbour }, onClose }: Props): ReactNode {
  const outcome = useQuery('beside.happenings', { section: id });
  const [chosen, setChosen] = useState<HappeningView | null>(null);
  if (chosen) {
    return (
      <Dialog key={chosen.what} title={`${chosen.group}: ${chosen.label}`} onClose={onClose}>
        <Form
          onSubmit={(answers) => send('beside.record', { section: id, what: chosen.what, answers })}
          onDone={onClose}
        >
          {chosen.questions.map((question) => (
            <Ask key={question.name} question={question} />
          ))}
          <button className="primary">Record</button>
        </Form>
      </Dialog>
    );
  }
  const happenings = outcome?.ok ? outcome.value : [];
  const choose = (happening: HappeningView): void => {
    if (happening.questions.length > 0) return setChosen(happening);
    act('beside.record', { section: id, what: happening.what, answers: {} });
    onClose();
  };
  return (
    <Dialog wide title={`Record what has happened: ${neighbour.name}`} onClose={onClose}>
      {[...new Set(happenings.map(({ group }) => group))].map((name) => (
        <fieldset key={name} className="beside-happenings">
          <legend>{name}</legend>
          {happenings
            .filter(({ group }) => group === name)
            .map((happening) => (
              <button key={happening.what} className="small" onClick={() => choose(happening)}>
                {happening.label}
                {happening.questions.length > 0 && '…'}
              </button>
            ))}
        </fieldset>
      ))}
      <p className="quiet">
        For a key or a control, click it on the face. Anything else that {neighbour.name} asks is
        under Procedures.
      </p>
    </Dialog>
  );
}
