import { useEffect, type ReactNode } from 'react';
import { Refusal } from '../kit/Form.tsx';
import { send } from '../live/calls.ts';
import { useView } from '../live/store.ts';
import { Needs } from '../staff/SignIn.tsx';
import { BoundCard } from './BoundCard.tsx';
import { DeviceCard } from './DeviceCard.tsx';
import { Wizard } from './Wizard.tsx';

const LOOK_EVERY_MS = 1500;

export function PanelsPage(): ReactNode {
  const sections = useView('station')?.settings.sections ?? [];
  const panels = useView('panels');
  const devices = useView('devices');
  const wizard = useView('wizard');
  const panelOf = (id: string): (typeof panels)[number] | undefined =>
    panels.find(({ section }) => section === id);
  useEffect(() => {
    const look = (): void => void send('panels.look', {});
    const timer = setInterval(look, LOOK_EVERY_MS);
    look();
    return () => clearInterval(timer);
  }, []);
  return (
    <div className="panels-page">
      <div className="stack">
        <h2>USB panels</h2>
        {sections.map((section) => (
          <BoundCard key={section.id} section={section} panel={panelOf(section.id)} />
        ))}
      </div>
      <div className="stack">
        <h2>Devices found</h2>
        <Needs who="administrator" to="bind or remove a panel" />
        {!devices && <p className="quiet">Looking…</p>}
        {devices?.failure && <Refusal says={`USB devices cannot be listed: ${devices.failure}`} />}
        {devices?.found.length === 0 && (
          <p className="quiet">
            None. Plug in a Lineclear panel, a button box or a joystick encoder, and it will appear
            here. Keyboards and mice are never listed.
          </p>
        )}
        {devices?.found.map((device) => (
          <DeviceCard
            key={device.path}
            device={device}
            boundTo={sections.find(({ id }) => id === device.section)}
            free={sections.filter(({ id }) => !panelOf(id))}
          />
        ))}
      </div>
      {wizard && <Wizard wizard={wizard} />}
    </div>
  );
}
