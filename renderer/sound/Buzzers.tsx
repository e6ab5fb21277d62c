import { useEffect, type ReactNode } from 'react';
import { useView } from '../live/store.ts';
import { soundBuzzer } from './sounds.ts';

function Buzzer({ place, steady }: { place: number; steady: boolean }): null {
  useEffect(() => soundBuzzer(place, steady), [place, steady]);
  return null;
}

/** Sounds whatever page is open. Beside the instrument, the instrument has its own. */
export function Buzzers(): ReactNode {
  return useView('sections').map(({ section, indications: { buzzer, panel } }, place) => {
    const sounds = section.wayOfWorking !== 'beside' && (buzzer !== 'off' || panel?.sidingBuzzer);
    return sounds && <Buzzer key={section.id} place={place} steady={buzzer === 'arrival'} />;
  });
}
