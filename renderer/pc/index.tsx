import { useState, type ReactNode } from 'react';
import { Check } from '../kit/Form.tsx';
import { send, showIfRefused, useQuery } from '../live/calls.ts';
import { deliver } from '../live/files.ts';
import type { FeatureScreen } from '../shell/feature-screen.ts';

function ThisPc(): ReactNode {
  const [changes, setChanges] = useState(0);
  const about = useQuery('pc.about', {}, changes);
  if (!about?.ok) return null;
  const { version, runtime, folder, startsAtLogin } = about.value;
  const startAtLogin = async (on: boolean): Promise<void> => {
    showIfRefused(await send('pc.start-at-login', { on }));
    setChanges((count) => count + 1);
  };
  return (
    <div className="stack">
      <h2>This PC</h2>
      <table>
        <tbody>
          {[
            ['Lineclear', version],
            ['Runs on', runtime],
            ['Data folder', folder],
          ].map(([name, value]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{value}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <h3>Unattended running</h3>
      {startsAtLogin === null ? (
        <p className="quiet">
          A browser cannot start the console at login or keep the display awake. The desktop console
          does both.
        </p>
      ) : (
        <>
          <Check
            label="Start Lineclear when this user logs in"
            checked={startsAtLogin}
            onChange={({ target }) => void startAtLogin(target.checked)}
          />
          <p className="quiet">The display is kept awake for as long as the console is open.</p>
        </>
      )}
      <h3>Diagnostics</h3>
      <p className="quiet">
        The logs, the settings, the state of each instrument and the latest 1,000 entries, in one
        file. It holds no PIN, key or unused private number.
      </p>
      <div className="row">
        <button onClick={() => void send('pc.diagnostics', {}).then(deliver).then(showIfRefused)}>
          Save diagnostics
        </button>
      </div>
    </div>
  );
}

export const PC_SCREEN: FeatureScreen = {
  pages: [{ id: 'pc', group: 'Set-up', name: 'This PC', component: ThisPc }],
};
