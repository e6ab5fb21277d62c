import { useState, type ComponentProps, type ReactNode } from 'react';
import type { Outcome } from '../../preload/contract/call.ts';

/** Each field's text by its name. A box that is not ticked is left out. */
export type Fields = Record<string, string>;

export function fieldsOf(form: HTMLFormElement): Fields {
  return Object.fromEntries(new FormData(form)) as Fields;
}

export function Refusal({ says }: { says: string }): ReactNode {
  return (
    <p className="message" data-tone="caution" role="alert">
      {says}
    </p>
  );
}

let unanswered = 0;

/** The page carries this, since what a form did can take the form away before it is answered. */
function countUnanswered(more: number): void {
  unanswered += more;
  document.body.toggleAttribute('data-sending', unanswered > 0);
}

interface FormProps {
  onSubmit: (fields: Fields) => Promise<Outcome>;
  onDone?: () => void;
  className?: string;
  children: ReactNode;
}

/** A refusal is shown in the form, and what was typed stays. */
export function Form({ onSubmit, onDone, className = 'stack', children }: FormProps): ReactNode {
  const [refusal, setRefusal] = useState<string | null>(null);
  const [sending, setSending] = useState(false);
  const submit = async (form: HTMLFormElement): Promise<void> => {
    setSending(true);
    countUnanswered(1);
    const outcome = await onSubmit(fieldsOf(form)).finally(() => countUnanswered(-1));
    setSending(false);
    setRefusal(outcome.ok ? null : outcome.says);
    if (outcome.ok) onDone?.();
  };
  return (
    <form
      className={className}
      aria-busy={sending}
      autoComplete="off"
      onSubmit={(event) => {
        event.preventDefault();
        if (!sending) void submit(event.currentTarget);
      }}
    >
      {children}
      {refusal && <Refusal says={refusal} />}
    </form>
  );
}

export function Field({ label, ...input }: { label: string } & ComponentProps<'input'>): ReactNode {
  return (
    <label className="field">
      <span>{label}</span>
      <input {...input} />
    </label>
  );
}

interface ChoiceProps extends ComponentProps<'select'> {
  label: string;
  /** The words shown for each value. */
  options: Record<string, string>;
}

export function Choice({ label, options, ...select }: ChoiceProps): ReactNode {
  return (
    <label className="field">
      <span>{label}</span>
      <select aria-label={label} {...select}>
        {Object.entries(options).map(([value, words]) => (
          <option key={value} value={value}>
            {words}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Check({ label, ...input }: { label: string } & ComponentProps<'input'>): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" {...input} />
      {label}
    </label>
  );
}
