import { useRef, useState, type ReactNode } from 'react';
import type { Outcome } from '../../preload/contract/call.ts';
import { dayInWords, type Verdict } from '../../preload/contract/register.ts';
import { dayOf, exactTime } from '../../preload/contract/vocabulary.ts';
import { Field, Form, Refusal } from '../kit/Form.tsx';
import { send, useQuery } from '../live/calls.ts';
import { notify } from '../live/screen.ts';
import { dispatch, useView } from '../live/store.ts';
import { Needs } from '../staff/SignIn.tsx';
import { filled, useVersion, useZone } from './reading.ts';
import { RestoreForm } from './RestoreForm.tsx';

function tellBackedUp(outcome: Outcome<string>): Outcome {
  if (outcome.ok)
    dispatch(notify({ level: 'done', says: `Backed up and verified: ${outcome.value}` }));
  return outcome;
}

function Verify(): ReactNode {
  const [verdict, setVerdict] = useState<Verdict | null>(null);
  const verify = async (fields: { closing?: string }): Promise<Outcome> => {
    setVerdict(null);
    const outcome = await send('register.verify', filled(fields));
    if (outcome.ok) setVerdict(outcome.value);
    return outcome;
  };
  return (
    <Form onSubmit={verify}>
      <h2>Verify</h2>
      <p className="quiet">Finds any entry that has been changed, removed or cut from the end.</p>
      <Field
        label="A printed page's closing hash, to check as well"
        name="closing"
        placeholder="ENTRY:HASH"
      />
      <button className="primary">Verify the register</button>
      {verdict && (
        <p className="message" data-tone={verdict.ok ? 'clear' : 'caution'} role="status">
          {verdict.says}
        </p>
      )}
    </Form>
  );
}

function Folder({ folder }: { folder: string }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const browse = async (): Promise<void> => {
    const chosen = await send('folder.choose', {});
    if (chosen.ok && chosen.value && input.current) input.current.value = chosen.value;
  };
  return (
    <Form
      onSubmit={({ to = '' }) => send('register.backup-folder', { folder: to }).then(tellBackedUp)}
    >
      <div className="row fields register-folder">
        <Field
          ref={input}
          label="Backup folder, best on another disk"
          name="to"
          required
          defaultValue={folder}
        />
        {useView('host') === 'desktop' && (
          <button type="button" onClick={() => void browse()}>
            Browse
          </button>
        )}
        <button>Use this folder</button>
      </div>
    </Form>
  );
}

export function Backup(): ReactNode {
  const backup = useView('backup');
  const zone = useZone();
  const lastAtMs = backup?.lastAtMs;
  const backups = useQuery('register.backups', {}, `${useVersion()} ${lastAtMs}`);
  if (!backups) return null;
  if (!backups.ok) return <Refusal says={backups.says} />;
  return (
    <div className="register-halves">
      <div className="stack">
        <Verify />
        <Form onSubmit={() => send('register.back-up', {}).then(tellBackedUp)}>
          <h2>Back up</h2>
          <p className="quiet">
            {backup?.automatic
              ? 'A backup is made and verified every six hours. '
              : 'Practice is backed up by itself only if it is given a folder. '}
            {lastAtMs
              ? `The last was on ${dayInWords(dayOf(lastAtMs, zone))} at ${exactTime(lastAtMs, zone)}.`
              : 'This register has none yet.'}
          </p>
          <button className="primary">Back up now</button>
        </Form>
      </div>
      <div className="stack">
        <h2>Backup folder</h2>
        <Needs who="administrator" to="choose the folder, or restore" />
        <Folder folder={backups.value.folder} />
        <h2>Restore</h2>
        <RestoreForm call="register.restore" backups={backups.value} />
      </div>
    </div>
  );
}
