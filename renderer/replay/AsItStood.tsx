import type { ReactNode } from 'react';
import type { ReplayInstant } from '../../preload/contract/replay.ts';
import { Face } from '../faces/Face.tsx';
import { TrackStrip } from '../track/TrackStrip.tsx';
import { SidingKey } from '../working/SidingKey.tsx';
import { StateLine } from '../working/StateLine.tsx';

/** No face is given a hand, so none can be worked. */
export function AsItStood({ instant }: { instant: ReplayInstant }): ReactNode {
  const { sections, lines, code, atMs } = instant;
  if (sections.length === 0) {
    return <p className="quiet">The register had not been begun at this time.</p>;
  }
  return (
    <>
      <TrackStrip views={sections} code={code} wallMs={atMs} />
      <div className="replay-body">
        {sections.map((view) => (
          <section key={view.section.id} aria-label={`${view.section.neighbour.name}, replayed`}>
            <Face section={view.section} indications={view.indications} />
            <StateLine view={view} />
          </section>
        ))}
        <div className="replay-side">
          {sections.map((view) => (
            <SidingKey key={view.section.id} view={view} />
          ))}
          <ol aria-label="Entries up to this time">
            {lines.map(({ seq, time, neighbour, train, text, ink }) => (
              <li key={seq} className={ink === 'red' ? 'red-ink' : undefined}>
                <b>{time}</b>
                <span>{[neighbour, train, text].filter(Boolean).join(' · ')}</span>
              </li>
            ))}
          </ol>
        </div>
      </div>
    </>
  );
}
