import { type ReactNode } from 'react';
import type { Backups } from '../../preload/contract/register.ts';
import { Check, Choice, Field, Form } from '../kit/Form.tsx';
import { send } from '../live/calls.ts';

interface Props {
  call: 'register.restore' | 'recovery.restore';
  backups: Backups;
}

export function RestoreForm({ call, backups: { folder, files } }: Props): ReactNode {
  const options = files.map(({ file, name, bytes }) => [
    file,
    `${name} (${Math.ceil(bytes / 2 ** 20)} MB)`,
  ]);
  return (
    <Form onSubmit={({ listed = '', typed }) => send(call, { file: typed || listed })}>
      {files.length > 0 ? (
        <Choice label="Backup" name="listed" options={Object.fromEntries(options)} />
      ) : (
        <p className="quiet register-path">There is no backup in {folder}.</p>
      )}
      <Field
        label={
          files.length > 0 ? 'Or the full path of another backup' : 'The full path of a backup'
        }
        name="typed"
        required={files.length === 0}
      />
      <Check
        label="Later entries will be missing, and each section unknown until it is confirmed"
        required
      />
      <button>Restore</button>
    </Form>
  );
}
