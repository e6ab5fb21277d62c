/** Signing in is a strip and never a dialog, so that the instruments stay in sight and in reach. */
import type { ReactNode } from 'react';
import { ROLE_NAMES, type Role } from '../../preload/contract/people.ts';
import type { StaffView } from '../../preload/contract/staff.ts';
import { Choice, Form } from '../kit/Form.tsx';
import { order, send } from '../live/calls.ts';
import { openPage } from '../live/screen.ts';
import { dispatch, useView } from '../live/store.ts';
import { PinField } from './fields.tsx';
import { signingIn } from './shared.ts';

/** Station masters first, each under `id role`. */
function choicesOf({ people, duty }: StaffView): Record<string, string> {
  const forDuty = duty ? people.filter(({ id }) => duty.locked && id === duty.person.id) : people;
  const as = (role: Role, among = people): string[][] =>
    among
      .filter(({ roles }) => roles.includes(role))
      .map(({ id, name }) => [`${id} ${role}`, `${name}, ${ROLE_NAMES[role].toLowerCase()}`]);
  return Object.fromEntries([...as('sm', forDuty), ...as('administrator'), ...as('inspector')]);
}

function headingOf({ duty }: StaffView): string {
  if (!duty) return 'Nobody is on duty';
  return duty.locked ? 'The console is locked' : `${duty.person.name} stays on duty`;
}

export function SignInStrip(): ReactNode {
  const staff = useView('staff');
  const asked = signingIn.use();
  const unmanned = !staff?.duty || staff.duty.locked;
  if (!staff || staff.sample || !(asked || unmanned)) return null;
  const choices = choicesOf(staff);
  return (
    <section className="message" data-tone={unmanned ? 'caution' : 'rest'} aria-label="Sign in">
      <Form
        key={JSON.stringify([staff.visitor, unmanned, asked])}
        className="row staff-strip"
        onSubmit={({ who = '', pin = '' }) => {
          const [person = '', role] = who.split(' ');
          return send('staff.sign-in', { person, role: role as Role, pin });
        }}
        onDone={() => signingIn.set(null)}
      >
        <b>{headingOf(staff)}</b>
        <Choice
          label="Name"
          name="who"
          options={choices}
          defaultValue={Object.keys(choices).find((who) => who.endsWith(` ${asked}`))}
        />
        <PinField />
        <button className="primary small">Sign in</button>
        <button type="button" className="small" onClick={() => dispatch(openPage('pins'))}>
          Forgotten PIN
        </button>
        {unmanned ? (
          <span className="quiet">Bells and danger signals work without it.</span>
        ) : (
          <button type="button" className="small" onClick={() => signingIn.set(null)}>
            Close
          </button>
        )}
      </Form>
    </section>
  );
}

export function SignInButtons(): ReactNode {
  const staff = useView('staff');
  if (!staff || staff.sample) return null;
  const { visitor, duty } = staff;
  const manned = duty && !duty.locked;
  return (
    <>
      {visitor && (
        <button
          className="small staff-visitor"
          title={`${visitor.name} is signed in as ${visitor.role}`}
          onClick={() => order('staff.sign-out', {})}
        >
          Sign out {visitor.name}
        </button>
      )}
      {manned && !visitor && (
        <button className="small" onClick={() => signingIn.set('administrator')}>
          Sign in
        </button>
      )}
      {manned && (
        <button className="small" onClick={() => order('staff.lock', {})}>
          Lock
        </button>
      )}
    </>
  );
}

/** Says so, and offers the sign-in, while nobody is signed in with this role. */
export function Needs({ who, to }: { who: Exclude<Role, 'sm'>; to: string }): ReactNode {
  const staff = useView('staff');
  if (!staff || staff.sample || staff.visitor?.role === who) return null;
  return (
    <p className="message row" data-tone="rest">
      <span className="grow">
        Only an {who} can {to}.
      </span>
      <button type="button" className="small" onClick={() => signingIn.set(who)}>
        Sign in as {who}
      </button>
    </p>
  );
}
