import './track.css';
import type { ReactNode } from 'react';
import { Arm, ARM_HEIGHT, ARM_LENGTH, RAIL_Y, STATION_HALF, type ArmView } from './Arm.tsx';

export interface TrackProps {
  views: readonly ArmView[];
  /** This station's. */
  code: string;
  wallMs: number;
  strokes?: Record<string, number>;
}

/** This station in the middle, with its sections to left and right in the order of their columns. */
export function TrackStrip({ views, code, wallMs, strokes }: TrackProps): ReactNode {
  const rows = Math.ceil(views.length / 2);
  const width = views.length === 1 ? ARM_LENGTH + STATION_HALF + 10 : 2 * ARM_LENGTH;
  const height = rows * ARM_HEIGHT;
  const says = views.map(
    ({ section, state }) => `${section.neighbour.name}: ${state.short}. ${state.says}.`,
  );
  return (
    <svg
      className="track"
      data-rows={rows}
      viewBox={`${-ARM_LENGTH} 0 ${width} ${height}`}
      role="img"
      aria-label={`Track. ${says.join(' ')}`}
    >
      <rect
        className="station"
        x={-STATION_HALF}
        y={4}
        width={2 * STATION_HALF}
        height={height - 8}
        rx={8}
      />
      <text className="place" y={RAIL_Y - 19}>
        {code}
      </text>
      {views.map((view, place) => (
        <g key={view.section.id} transform={`translate(0 ${(place % rows) * ARM_HEIGHT})`}>
          <Arm
            view={view}
            side={place < rows ? -1 : 1}
            wallMs={wallMs}
            strokes={strokes?.[view.section.id] ?? 0}
          />
        </g>
      ))}
    </svg>
  );
}
