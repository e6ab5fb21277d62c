import './siding-key.css';
import type { ReactNode } from 'react';
import type { SectionView } from '../../preload/contract/working.ts';
import type { Hand } from '../faces/face-context.ts';

const PLACES = [
  { name: 'Instrument', positions: ['in'] },
  { name: 'With SM', positions: ['out'] },
  { name: 'On its way', positions: ['to-points', 'to-station'] },
  { name: 'At points', positions: ['points'] },
] as const;

/** Where the siding key is, how it went, how the points lie and what waits for it. */
export function SidingKey({
  view,
  hand,
}: {
  view: Pick<SectionView, 'section' | 'indications' | 'sidingKey'>;
  hand?: Hand;
}): ReactNode {
  const { sidingKey, section, indications } = view;
  if (!sidingKey) return null;
  const { 'siding-key': key, 'siding-points': points } = indications.controls;
  const name = `${section.siding === 'slip' ? 'Slip' : 'Catch'} siding key`;
  return (
    <div className="siding-key" role="group" aria-label={name} data-out={key !== 'in'}>
      <p>
        <b>{name}:</b> {sidingKey.where.replace(/^./, (first) => first.toLowerCase())}
        {sidingKey.sent && `, sent ${sidingKey.sent}`}
      </p>
      <div className="key-places">
        {PLACES.map(({ name: place, positions: [forward, back = forward] }) => (
          <button
            key={place}
            aria-pressed={key === forward || key === back}
            disabled={!hand}
            onClick={() =>
              hand?.set({ control: 'siding-key', position: key === 'points' ? back : forward })
            }
          >
            {place}
          </button>
        ))}
      </div>
      <p className="key-points">
        <button
          className="small"
          disabled={!hand}
          onClick={() =>
            hand?.set({ control: 'siding-points', position: points === 'set' ? 'normal' : 'set' })
          }
        >
          {points === 'set' ? 'Points set: main line' : 'Points normal: siding'}
        </button>
        <span data-holding={sidingKey.holdingUp !== null}>
          Holds up {sidingKey.holdingUp ?? 'nothing'}
        </span>
      </p>
    </div>
  );
}
