import type { ReactNode } from 'react';
import { beatsInWords } from '../../preload/contract/vocabulary.ts';
import type { SectionView } from '../../preload/contract/working.ts';
import { useStore } from '../live/store.ts';

export const BELL_SHAPE =
  'M12 3a6 6 0 0 0-6 6v4l-2 4h16l-2-4V9a6 6 0 0 0-6-6zM9.5 19a2.5 2.5 0 0 0 5 0z';

/** Flashes at each stroke from the far end, and counts the beats being given here. */
export function BellLamp({ view: { section, bell } }: { view: SectionView }): ReactNode {
  const strokes = useStore(({ screen }) => screen.strokes[section.id] ?? 0);
  return (
    <p className="bell-lamp">
      {bell.beating.length > 0 && <b>{beatsInWords(bell.beating)}</b>}
      <svg
        key={strokes}
        className={strokes > 0 ? 'struck' : undefined}
        viewBox="0 0 24 24"
        role="img"
        aria-label="Bell"
      >
        <path d={BELL_SHAPE} />
      </svg>
    </p>
  );
}
