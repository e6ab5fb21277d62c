import { useEffect, useState, type ReactNode } from 'react';
import { useView } from '../live/store.ts';
import { soundAlarm } from '../sound/sounds.ts';

/** Silencing stops the sound of the alarms that stand now. Each shows until its cause has gone. */
export function Alarms(): ReactNode {
  const alarms = useView('alarms');
  const sections = useView('station')?.settings.sections;
  const [silenced, setSilenced] = useState<string[]>([]);
  const dangers = alarms
    .filter(({ level }) => level === 'danger')
    .map(({ section, code }) => `${section} ${code}`);
  if (silenced.some((alarm) => !dangers.includes(alarm))) {
    setSilenced(silenced.filter((alarm) => dangers.includes(alarm)));
  }
  const sounding = dangers.some((alarm) => !silenced.includes(alarm));
  useEffect(() => (sounding ? soundAlarm() : undefined), [sounding]);
  return (
    <div className="alarms" role="alert" aria-label="Alarms">
      {alarms.map(({ section, code, level, says }) => {
        const where = sections?.find(({ id }) => id === section)?.neighbour.name;
        return (
          <p key={`${section} ${code} ${says}`} data-level={level}>
            {where && <b>{where}: </b>}
            {says}
          </p>
        );
      })}
      {sounding && <button onClick={() => setSilenced(dangers)}>Silence</button>}
    </div>
  );
}
