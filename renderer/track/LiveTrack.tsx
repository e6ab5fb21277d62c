import type { ReactNode } from 'react';
import { useWallMs } from '../live/clock.ts';
import { useStore, useView } from '../live/store.ts';
import { TrackStrip, type TrackProps } from './TrackStrip.tsx';

function Moving(props: Omit<TrackProps, 'wallMs'>): ReactNode {
  return <TrackStrip {...props} wallMs={useWallMs()} />;
}

/** It is redrawn by the clock only while a train is running. */
export function LiveTrack(): ReactNode {
  const views = useView('sections');
  const strokes = useStore(({ screen }) => screen.strokes);
  const props = { views, strokes, code: useView('station')?.settings.code ?? '' };
  return views.some(({ train }) => train?.run) ? (
    <Moving {...props} />
  ) : (
    <TrackStrip {...props} wallMs={0} />
  );
}
