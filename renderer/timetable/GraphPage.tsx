import { useState, type ReactNode } from 'react';
import type { DayTable, Drawing } from '../../preload/contract/timetable.ts';
import { dayOf, exactTime } from '../../preload/contract/vocabulary.ts';
import { Refusal } from '../kit/Form.tsx';
import { TextTable } from '../kit/TextTable.tsx';
import { send, showIfRefused, useQuery } from '../live/calls.ts';
import { useWallMs } from '../live/clock.ts';
import { useView } from '../live/store.ts';
import { showPaper } from '../printing/show-paper.ts';

const PART_HOURS = 6;
const SPANS = [
  ...[0, 6, 12, 18].map((fromHour) => ({ fromHour, hours: PART_HOURS })),
  { fromHour: 0, hours: 24 },
];
type Span = (typeof SPANS)[number];

function nameOf({ fromHour, hours }: Span): string {
  const two = (hour: number): string => String(hour).padStart(2, '0');
  return hours === PART_HOURS ? `${two(fromHour)}–${two(fromHour + hours)}` : 'Whole day';
}

function Graph({ width, height, shapes }: Drawing): ReactNode {
  return (
    <svg
      className="train-graph"
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label="Train graph: time against stations. The table below gives the same times."
    >
      {shapes.map((shape, index) =>
        'd' in shape ? (
          <path key={index} data-kind={shape.kind} d={shape.d}>
            {shape.train && <title>{`${shape.train}, ${shape.kind}`}</title>}
          </path>
        ) : (
          <text
            key={index}
            data-kind={shape.kind}
            transform={`translate(${shape.x} ${shape.y}) rotate(${shape.angle})`}
            y={shape.kind === 'number' ? -4 : 0}
          >
            {shape.text}
          </text>
        ),
      )}
    </svg>
  );
}

function Detention({ totals, ...table }: DayTable): ReactNode {
  return (
    <TextTable
      className="timetable-table"
      caption={`Running and detention: ${totals}`}
      {...table}
    />
  );
}

export function GraphPage(): ReactNode {
  const zone = useView('station')?.settings.zone as string;
  const nowMs = useWallMs();
  const minute = exactTime(nowMs, zone).slice(0, 5);
  const [day, setDay] = useState(() => dayOf(nowMs, zone));
  const [span, setSpan] = useState(
    SPANS[Math.floor(Number(minute.slice(0, 2)) / PART_HOURS)] as Span,
  );
  const lastEntry = useView('lines').at(-1)?.seq;
  const graph = useQuery('timetable.graph', { day, ...span }, `${minute} ${lastEntry}`);
  return (
    <div className="stack">
      <div className="row">
        <h2>Train graph</h2>
        <input
          type="date"
          aria-label="Day"
          defaultValue={day}
          onChange={({ target }) => target.value && setDay(target.value)}
        />
        {SPANS.map((each) => (
          <button key={nameOf(each)} aria-pressed={each === span} onClick={() => setSpan(each)}>
            {nameOf(each)}
          </button>
        ))}
        <p className="train-graph-key grow">
          <span data-kind="booked">Booked</span> <span data-kind="actual">Actual</span>
        </p>
        <button
          onClick={() => void send('timetable.print', { day }).then(showPaper).then(showIfRefused)}
        >
          Print the day
        </button>
      </div>
      {graph?.ok === false && <Refusal says={graph.says} />}
      {graph?.ok && <Graph {...graph.value.drawing} />}
      {graph?.ok && <Detention {...graph.value.table} />}
    </div>
  );
}
