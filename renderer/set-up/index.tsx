import './set-up.css';
import { useState, type ReactNode } from 'react';
import type { StationSettings } from '../../preload/contract/vocabulary.ts';
import { Form } from '../kit/Form.tsx';
import { order, send } from '../live/calls.ts';
import { useView } from '../live/store.ts';
import type { FeatureScreen } from '../shell/feature-screen.ts';
import { done } from '../staff/shared.ts';
import { Needs } from '../staff/SignIn.tsx';
import { NewStation } from './NewStation.tsx';
import { planIn } from './plan.ts';
import { useRows } from './rows.ts';
import { StationFields } from './StationFields.tsx';

function Welcome(): ReactNode {
  const [begun, setBegun] = useState(false);
  if (begun) {
    return (
      <section className="card set-up-welcome">
        <button className="small" onClick={() => setBegun(false)}>
          Back
        </button>
        <NewStation />
      </section>
    );
  }
  return (
    <section className="card stack welcome-choice">
      <h2>Work a real station</h2>
      <p>
        Name the station, its block sections and its staff. It takes about five minutes, and you can
        still practise afterwards.
      </p>
      <button className="primary" onClick={() => setBegun(true)}>
        Set up this station
      </button>
    </section>
  );
}

function ChangeForm({ settings }: { settings: StationSettings }): ReactNode {
  const sections = useRows(settings.sections.length);
  return (
    <Form
      onSubmit={(fields) => send('set-up.change', planIn(fields, sections.rows))}
      onDone={() => done('The set-up is changed, and entered in the register.')}
    >
      <Needs who="administrator" to="change the set-up" />
      <StationFields settings={settings} sections={sections} />
      <div className="row">
        <button className="primary">Save the changes</button>
        <p className="quiet grow">
          Every section must be closed. Old and new values go into the register, and a removed
          section's register can still be read.
        </p>
      </div>
    </Form>
  );
}

function ChangeStation(): ReactNode {
  const settings = useView('station')?.settings;
  return settings && <ChangeForm key={JSON.stringify(settings)} settings={settings} />;
}

function GoToPractice(): ReactNode {
  return (
    <div className="stack set-up-prose">
      <h2>Practice</h2>
      <p>
        Practice takes the whole console, with a sample station and a register of its own. Until you
        come back, this station records nothing, and its links and panels are dead.
      </p>
      <p>
        Somebody must be signed in, and every section closed. Going and coming back are entered in
        the register, and the SM unlocks the console again with his PIN.
      </p>
      <div className="row">
        <button className="primary" onClick={() => order('practice.open', {})}>
          Practise
        </button>
      </div>
    </div>
  );
}

export const SET_UP_SCREEN: FeatureScreen = {
  welcome: Welcome,
  pages: [
    {
      id: 'new-station',
      group: 'Set-up',
      name: 'Set up this station',
      component: NewStation,
      shown: ({ ownStation }) => ownStation === 'none',
    },
    {
      id: 'station',
      group: 'Set-up',
      name: 'Station',
      component: ChangeStation,
      shown: ({ station }) => station?.practice === false,
    },
    {
      id: 'go-to-practice',
      group: 'Training',
      name: 'Practice',
      component: GoToPractice,
      shown: ({ station }) => station?.practice === false,
    },
  ],
};
