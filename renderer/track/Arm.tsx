/** One section on the track strip. Distances run outwards from the middle of this station. */
import type { ReactNode } from 'react';
import type { SectionView, TrainView } from '../../preload/contract/working.ts';

export const ARM_LENGTH = 670;
export const ARM_HEIGHT = 80;
export const RAIL_Y = 42;
export const STATION_HALF = 96;

const POINTS = 168;
const LSS = 196;
const HOME = 232;
const NEIGHBOUR = 574;
const TRAIN_HALF = 40;

export type ArmView = Pick<SectionView, 'section' | 'indications' | 'state' | 'train'> &
  Partial<Pick<SectionView, 'checklist'>>;

type Side = -1 | 1;

function distanceOf({ way, at, run }: TrainView, wallMs: number): number {
  const [here, near, far, there] = [
    48,
    HOME + TRAIN_HALF + 8,
    NEIGHBOUR - TRAIN_HALF - 4,
    NEIGHBOUR + 45,
  ];
  if (at === 'stop-signal') return near;
  if (at === 'passing-home') return LSS;
  if (at !== 'section') return (at === 'sender') === (way === 'out') ? here : there;
  const done = run
    ? Math.min(1, Math.max(0, (wallMs - run.enteredAt) / (run.dueAt - run.enteredAt)))
    : 0.5;
  return near + (far - near) * (way === 'out' ? done : 1 - done);
}

function Train({
  train,
  side,
  wallMs,
}: {
  train: TrainView;
  side: Side;
  wallMs: number;
}): ReactNode {
  const facing = train.way === 'out' ? side : -side;
  const squeezed = train.number.length > 7 && { textLength: 60, lengthAdjust: 'spacingAndGlyphs' };
  return (
    <g
      className="train"
      style={{ transform: `translate(${side * distanceOf(train, wallMs)}px, ${RAIL_Y}px)` }}
    >
      <path
        d="M-37-11H27L40 0 27 11H-37a3 3 0 0 1-3-3V-8a3 3 0 0 1 3-3z"
        transform={`scale(${facing} 1)`}
      />
      <text x={-4 * facing} y={5.5} {...squeezed}>
        {train.number}
      </text>
    </g>
  );
}

interface SignalProps {
  name: string;
  x: number;
  /** -1 above the line, 1 below. */
  up: Side;
  /** The way that the trains it speaks to are going. */
  facing: number;
  aspect: 'red' | 'green';
}

/** Its arm lies level at ON and is raised when off, so that the aspect is a shape too. */
function Signal({ name, x, up, facing, aspect }: SignalProps): ReactNode {
  return (
    <g className="signal" data-aspect={aspect} transform={`translate(${x} ${RAIL_Y + up * 24})`}>
      <path d={`M${-14 * facing} ${-up * 17}V0H0`} />
      <circle r={9} />
      <path className="bar" d={aspect === 'red' ? 'M-5 0H5' : 'M-3.5 3.5 3.5-3.5'} />
      <text x={-20 * facing} y={4} textAnchor={facing > 0 ? 'end' : 'start'}>
        {name}
      </text>
    </g>
  );
}

function Siding({ view, side }: { view: ArmView; side: Side }): ReactNode {
  const set = view.indications.controls['siding-points'] === 'set';
  // A slip siding turns off a vehicle that is leaving, and a catch siding one that is coming in.
  const slip = view.section.siding === 'slip';
  const [from, towards] = slip ? [POINTS - 56, side] : [POINTS + 14, -side];
  return (
    <g className="siding" data-set={set} transform={`translate(${side * from} ${RAIL_Y})`}>
      <path
        d={`M${set ? 8 * towards : 0} ${set ? 8 : 0}L${16 * towards} 16H${56 * towards}m0-5v10`}
      />
      <text x={34 * towards} y={33}>
        {slip ? 'Slip' : 'Catch'} {set ? 'set' : 'normal'}
      </text>
    </g>
  );
}

interface Props {
  view: ArmView;
  side: Side;
  wallMs: number;
  strokes: number;
}

export function Arm({ view, side, wallMs, strokes }: Props): ReactNode {
  const { section, state, indications, train } = view;
  const middle = (side * (HOME + NEIGHBOUR)) / 2;
  const direction = section.direction === 'up' ? 'Up' : 'Down';
  return (
    <g data-tone={state.tone}>
      <rect
        key={strokes}
        className={strokes > 0 ? 'station rung' : 'station'}
        x={side < 0 ? 4 - ARM_LENGTH : NEIGHBOUR}
        y={4}
        width={ARM_LENGTH - NEIGHBOUR - 4}
        height={ARM_HEIGHT - 8}
        rx={8}
      />
      <text className="place" x={side * (NEIGHBOUR + 46)} y={RAIL_Y - 19}>
        {section.neighbour.code}
      </text>
      <text className="note" x={side * (NEIGHBOUR + 46)} y={RAIL_Y + 27}>
        {side < 0 ? `← ${direction}` : `${direction} →`}
      </text>
      <path
        className="rail"
        d={`M0 ${RAIL_Y}H${side * (HOME - 4)}M${side * (NEIGHBOUR + 4)} ${RAIL_Y}H${side * (ARM_LENGTH - 4)}`}
      />
      <path className="rail block-section" d={`M${side * HOME} ${RAIL_Y}H${side * NEIGHBOUR}`} />
      <text className="state" x={middle} y={RAIL_Y - 18}>
        {state.short}
      </text>
      {view.checklist?.current.turn === 'you' && (
        <text className="note your-turn" x={middle} y={RAIL_Y + 28}>
          Your turn
        </text>
      )}
      {section.siding && <Siding view={view} side={side} />}
      <Signal
        name="Last Stop"
        x={side * (LSS + 10)}
        up={-1}
        facing={side}
        aspect={indications.lss}
      />
      <Signal name="Home" x={side * (HOME - 10)} up={1} facing={-side} aspect={indications.home} />
      {train && <Train key={train.number} train={train} side={side} wallMs={wallMs} />}
    </g>
  );
}
