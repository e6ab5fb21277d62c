import './checklist.css';
import { useEffect, useRef, type ReactNode } from 'react';
import type { Question } from '../../preload/contract/vocabulary.ts';
import type { ChecklistView, SectionView } from '../../preload/contract/working.ts';
import { Choice, Field, fieldsOf } from '../kit/Form.tsx';
import { useWallMs } from '../live/clock.ts';
import { SectionSlot } from '../shell/Slot.tsx';
import { act, enter, letGo } from './actions.ts';

interface Props {
  view: SectionView;
  checklist: ChecklistView;
  chosen: boolean;
}

const MARKS = { done: '✓', skipped: '–', current: '▸', ahead: '' };

function Countdown({ endsAt }: { endsAt: number }): ReactNode {
  return <b role="timer">{Math.max(0, Math.ceil((endsAt - useWallMs()) / 1000))} s</b>;
}

export function Ask({
  question: { name, label, choices, optional },
}: {
  question: Question;
}): ReactNode {
  if (!choices) return <Field name={name} label={label} required={!optional} maxLength={500} />;
  return (
    <Choice
      name={name}
      label={label}
      options={Object.fromEntries(choices.map((choice) => [choice, choice]))}
    />
  );
}

function Current({ view, checklist: { current }, chosen }: Props): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const { id, neighbour } = view.section;
  const whose = {
    you: 'Your turn',
    neighbour: `${neighbour.name}'s turn`,
    train: 'Wait for the train',
    timer: 'Wait for the timer',
  };
  const ready = current.action !== null && !view.busy;
  const asks = ready && !!current.questions?.length;
  useEffect(() => {
    const typingElsewhere = document.activeElement?.matches('input, select, textarea');
    if (asks && chosen && !typingElsewhere)
      form.current?.querySelector<HTMLElement>('input:required')?.focus();
  }, [asks, chosen, current.id]);
  return (
    <form
      ref={form}
      className="current-step"
      aria-label={`Current step for ${neighbour.name}`}
      data-turn={current.turn}
      autoComplete="off"
      onSubmit={(event) => {
        event.preventDefault();
        if (ready)
          act('section.do-step', {
            section: id,
            step: current.id,
            answers: fieldsOf(event.currentTarget),
          });
      }}
    >
      <p className="turn">
        <b>{whose[current.turn]}</b>
        {view.cancelEndsAt !== null && <Countdown endsAt={view.cancelEndsAt} />}
        <span>{current.para}</span>
      </p>
      <p className="step-text" aria-live="polite">
        {current.text}
      </p>
      <SectionSlot name="inStep" view={view} />
      {current.warning && (
        <p className="message" data-tone="caution">
          {current.warning}
        </p>
      )}
      {current.hint && <p className="hint">{current.hint}</p>}
      {current.precautions && (
        <ul className="precautions">
          {current.precautions.map(({ text, holds }) => (
            <li key={text} data-holds={holds}>
              <span role="img" aria-label={holds ? 'Holds' : 'Does not hold'}>
                {holds ? '✓' : '✕'}
              </span>{' '}
              {text}
            </li>
          ))}
        </ul>
      )}
      {current.action !== null &&
        current.questions?.map((question) => (
          <Ask key={`${current.id} ${question.name}`} question={question} />
        ))}
      <div className="step-buttons">
        <button className="primary grow" data-key="n" aria-disabled={!ready}>
          {view.busy ? 'Working…' : (current.action ?? 'Waiting…')}{' '}
          {ready && chosen && <kbd aria-hidden>N</kbd>}
        </button>
        {view.indications.down.some((button) => button !== 'bell') && (
          <button type="button" onClick={() => letGo(id)}>
            Let go
          </button>
        )}
      </div>
    </form>
  );
}

function Steps({ steps }: Pick<ChecklistView, 'steps'>): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  const at = steps.findIndex(({ state }) => state === 'current');
  useEffect(() => {
    const before = list.current?.children[Math.max(0, at - 1)] as HTMLElement | undefined;
    list.current?.scrollTo({ top: before?.offsetTop });
  }, [at]);
  return (
    // A list that scrolls must be within reach of the keyboard.
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex
    <ol ref={list} className="steps" tabIndex={0} aria-label="Steps">
      {steps.map(({ text, state }, index) => (
        <li key={index} data-state={state} aria-current={state === 'current' && 'step'}>
          <span role="img" aria-label={state}>
            {MARKS[state]}
          </span>
          {text}
        </li>
      ))}
    </ol>
  );
}

export function Checklist(props: Props): ReactNode {
  const { title, steps, procedure, droppable } = props.checklist;
  const past = steps.filter(({ state }) => state === 'done' || state === 'skipped').length;
  return (
    <>
      <div className="checklist-title">
        <h3 className="grow">{title}</h3>
        {steps.length > 0 && (
          <span className="quiet">
            {past}/{steps.length}
          </span>
        )}
        {droppable && procedure && (
          <button
            className="small"
            onClick={() => enter(props.view.section.id, { type: 'drop', procedure })}
          >
            Drop
          </button>
        )}
      </div>
      <Current {...props} />
      {steps.length > 0 && <Steps steps={steps} />}
    </>
  );
}
