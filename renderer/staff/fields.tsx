import { useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { ROLE_NAMES, ROLES, type Person, type Role } from '../../preload/contract/people.ts';
import { Check, Choice, Field, Form, type Fields } from '../kit/Form.tsx';
import { useView } from '../live/store.ts';
import { done } from './shared.ts';

const PIN = {
  type: 'password',
  inputMode: 'numeric',
  autoComplete: 'off',
  maxLength: 12,
  required: true,
  className: 'staff-pin',
} as const;

/** Sample staff sign without one. */
export function PinField({ label = 'PIN', name = 'pin' }): ReactNode {
  return !useView('staff')?.sample && <Field label={label} name={name} {...PIN} />;
}

/** Typed twice, since a slip in it would lock its owner out. */
export function NewPinFields({ label, name }: { label: string; name: string }): ReactNode {
  const first = useRef<HTMLInputElement>(null);
  const second = useRef<HTMLInputElement>(null);
  const compare = (): void =>
    second.current?.setCustomValidity(
      second.current.value === first.current?.value ? '' : 'The two PINs are not the same.',
    );
  const digits = { pattern: '[0-9]{4,12}', title: '4 to 12 digits' };
  return (
    <>
      <Field label={label} name={name} ref={first} onInput={compare} {...PIN} {...digits} />
      <Field label={`${label} again`} ref={second} onInput={compare} {...PIN} />
    </>
  );
}

interface PersonProps {
  /** Sets this person's fields apart from others in the form. */
  prefix?: string;
  person?: Partial<Person>;
}

export function PersonFields({ prefix = '', person }: PersonProps): ReactNode {
  return (
    <>
      <Field
        label="Name"
        name={`${prefix}name`}
        defaultValue={person?.name}
        required
        maxLength={40}
      />
      <div className="row staff-roles">
        {ROLES.map((role) => (
          <Check
            key={role}
            label={ROLE_NAMES[role]}
            name={prefix + role}
            defaultChecked={person?.roles?.includes(role)}
          />
        ))}
      </div>
    </>
  );
}

export function personIn(fields: Fields, prefix = ''): { name: string; roles: Role[] } {
  return {
    name: fields[`${prefix}name`] ?? '',
    roles: ROLES.filter((role) => fields[prefix + role]),
  };
}

export function PersonChoice({ label, people }: { label: string; people: Person[] }): ReactNode {
  const options = Object.fromEntries(people.map(({ id, name }) => [id, name]));
  return <Choice label={label} name="person" options={options} required />;
}

/** A form that empties itself once it has gone through, so that no PIN is left standing in it. */
export function SignedForm({
  says,
  ...form
}: { says: string } & ComponentProps<typeof Form>): ReactNode {
  const [sent, setSent] = useState(0);
  const onDone = (): void => {
    setSent(sent + 1);
    done(says);
    form.onDone?.();
  };
  return <Form key={sent} {...form} onDone={onDone} />;
}
