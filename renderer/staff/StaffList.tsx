import { useState, type ReactNode } from 'react';
import type { Outcome } from '../../preload/contract/call.ts';
import { ROLE_NAMES, type Person } from '../../preload/contract/people.ts';
import { Dialog } from '../kit/Dialog.tsx';
import type { Fields } from '../kit/Form.tsx';
import { send, showIfRefused } from '../live/calls.ts';
import { useView } from '../live/store.ts';
import { NewPinFields, PersonFields, personIn, SignedForm } from './fields.tsx';
import { showingCode } from './shared.ts';
import { Needs } from './SignIn.tsx';

interface Task {
  /** On the button that opens it, and on the one that does it. */
  verb: string;
  title: string;
  fields: ReactNode;
  submit: (fields: Fields) => Promise<Outcome>;
}

const ADD: Task = {
  verb: 'Add',
  title: 'Add a person',
  fields: (
    <>
      <PersonFields person={{ roles: ['sm'] }} />
      <div className="row">
        <NewPinFields label="PIN" name="pin" />
      </div>
    </>
  ),
  submit: (fields) => send('staff.add', { ...personIn(fields), pin: fields.pin ?? '' }),
};

function tasksFor(member: Person): Task[] {
  const { id: person, name } = member;
  return [
    {
      verb: 'Change',
      title: `Change ${name}`,
      fields: <PersonFields person={member} />,
      submit: (fields) => send('staff.change', { person, ...personIn(fields) }),
    },
    {
      verb: 'Reset PIN',
      title: `Reset PIN of ${name}`,
      fields: (
        <div className="row">
          <NewPinFields label="New PIN" name="newPin" />
        </div>
      ),
      submit: ({ newPin = '' }) => send('staff.reset-pin', { person, newPin }),
    },
    {
      verb: 'Remove',
      title: `Remove ${name}`,
      fields: <p>{name} will no longer be able to sign in. Past entries keep the name.</p>,
      submit: () => send('staff.remove', { person }),
    },
  ];
}

export function StaffList(): ReactNode {
  const staff = useView('staff');
  const [task, setTask] = useState<Task | null>(null);
  const barred = staff?.visitor?.role !== 'administrator';
  const renewCode = (): void =>
    void send('staff.renew-recovery-code', {}).then(showIfRefused).then(showingCode);
  return (
    <div className="stack">
      <div className="row">
        <h2 className="grow">Staff</h2>
        <button disabled={barred} onClick={renewCode}>
          Issue a new recovery code
        </button>
        <button className="primary" disabled={barred} onClick={() => setTask(ADD)}>
          {ADD.title}
        </button>
      </div>
      <Needs who="administrator" to="change the staff" />
      <table>
        <thead>
          <tr>
            <th>Name</th>
            <th>Roles</th>
            <th>
              <span className="unseen">Changes</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {staff?.people.map((person) => (
            <tr key={person.id}>
              <th scope="row">
                {person.name}{' '}
                {person.id === staff.duty?.person.id && <span className="badge">On duty</span>}
              </th>
              <td>{person.roles.map((role) => ROLE_NAMES[role]).join(', ')}</td>
              <td className="staff-actions">
                {tasksFor(person).map((each) => (
                  <button
                    key={each.verb}
                    className="small"
                    aria-label={each.title}
                    disabled={barred}
                    onClick={() => setTask(each)}
                  >
                    {each.verb}
                  </button>
                ))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {task && (
        <Dialog title={task.title} onClose={() => setTask(null)}>
          <SignedForm
            says="Done, and entered in the register."
            onSubmit={task.submit}
            onDone={() => setTask(null)}
          >
            {task.fields}
            <button className="primary">{task.verb}</button>
          </SignedForm>
        </Dialog>
      )}
    </div>
  );
}
