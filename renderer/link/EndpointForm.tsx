import { useState, type ReactNode } from 'react';
import { EVERY_ADDRESS, type Endpoint, type LinkView } from '../../preload/contract/link.ts';
import { Choice, Field, Form } from '../kit/Form.tsx';
import { send, useQuery } from '../live/calls.ts';

interface Props {
  link: LinkView;
  call: 'link.pair' | 'link.change-address';
  /** What the fields start with. */
  start: Pick<Endpoint, 'role' | 'port'> & { host?: string };
  action: string;
  onDone?: () => void;
}

function addressInWords(address: string): string {
  if (address === EVERY_ADDRESS) return 'Every address';
  return address.startsWith('127.') ? `${address} (this PC only)` : address;
}

function OwnAddress({ chosen }: { chosen?: string }): ReactNode {
  const own = useQuery('link.addresses', {});
  if (!own?.ok) return null;
  const addresses = [...own.value, EVERY_ADDRESS, ...(chosen ? [chosen] : [])];
  const options = Object.fromEntries(addresses.map((each) => [each, addressInWords(each)]));
  return <Choice label="Address of this PC" name="host" options={options} defaultValue={chosen} />;
}

export function EndpointForm({ link, call, start, action, onDone }: Props): ReactNode {
  const [role, setRole] = useState(start.role);
  const host = role === start.role ? start.host : undefined;
  return (
    <Form
      onSubmit={(fields) =>
        send(call, {
          section: link.section,
          endpoint: { role, host: fields.host ?? '', port: Number(fields.port) },
        })
      }
      onDone={onDone}
    >
      <div className="link-endpoint">
        <Choice
          label="This console"
          options={{ waits: 'Waits for the call', calls: 'Makes the call' }}
          value={role}
          onChange={({ target }) => setRole(target.value as Endpoint['role'])}
        />
        {role === 'waits' ? (
          <OwnAddress chosen={host} />
        ) : (
          <Field label="Address of the other PC" name="host" defaultValue={host} required />
        )}
        <Field label="Port" name="port" inputMode="numeric" defaultValue={start.port} required />
      </div>
      <div className="row">
        <button className="primary">{action}</button>
      </div>
    </Form>
  );
}
