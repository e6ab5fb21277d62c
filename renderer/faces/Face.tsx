import './faces.css';
import type { ReactNode } from 'react';
import { FAMILY, MAKE_NAMES } from '../../preload/contract/vocabulary.ts';
import { Key, Switch } from './controls.tsx';
import { DaidoFace } from './DaidoFace.tsx';
import { FaceContext, type FaceProps } from './face-context.ts';
import { Aspect } from './lamps.tsx';
import { PanelFace } from './PanelFace.tsx';
import { PushButtonFace } from './PushButtonFace.tsx';

const FRONTS = { 'push-button': PushButtonFace, handle: DaidoFace, panel: PanelFace };
const SCREWS = [
  [13, 13],
  [317, 13],
  [13, 291],
  [317, 291],
] as const;

/** Light falls from above, on every cabinet, button and lens alike. */
function Shading(): ReactNode {
  return (
    <defs>
      <linearGradient id="face-paint" x2="0.25" y2="1">
        <stop stopColor="#fff" stopOpacity={0.16} />
        <stop offset={0.45} stopColor="#fff" stopOpacity={0} />
        <stop offset={1} stopOpacity={0.16} />
      </linearGradient>
      <radialGradient id="face-gloss" cx={0.38} cy={0.28} r={0.8}>
        <stop stopColor="#fff" stopOpacity={0.5} />
        <stop offset={0.4} stopColor="#fff" stopOpacity={0.04} />
        <stop offset={1} stopOpacity={0.35} />
      </radialGradient>
      <linearGradient id="face-steel" x2="0.6" y2="1">
        <stop stopColor="#f4f6f8" />
        <stop offset={0.5} stopColor="#9aa3ab" />
        <stop offset={1} stopColor="#565e66" />
      </linearGradient>
      <linearGradient id="face-brass" x2="0.3" y2="1">
        <stop stopColor="#f3dc9a" />
        <stop offset={1} stopColor="#bd9542" />
      </linearGradient>
    </defs>
  );
}

/** The keys and signal controls, which every make has. */
function Desk({ indications }: FaceProps): ReactNode {
  return (
    <g className="desk">
      <rect className="desk-top" x={1} y={306} width={328} height={65} rx={7} />
      <Key x={38} y={331} control="sm-key" label="SM'S KEY" />
      <Key x={106} y={331} control="shunt-key" label="SHUNT KEY" />
      <path className="groove" d="M145 312v53" />
      <Switch x={180} y={333} control="lss" label="LAST STOP" labelX={13} />
      <Aspect x={216} y={331} name="Last Stop Signal" aspect={indications.lss} />
      <Switch x={268} y={333} control="home" label="HOME" labelX={13} />
      <Aspect x={304} y={331} name="Home signal" aspect={indications.home} />
    </g>
  );
}

export function Face(props: FaceProps): ReactNode {
  const { make, neighbour } = props.section;
  const Front = FRONTS[FAMILY[make]];
  return (
    <FaceContext value={props}>
      <svg
        className="face"
        data-make={make}
        viewBox="0 0 330 372"
        role="group"
        aria-label={`${MAKE_NAMES[make]} for ${neighbour.name}`}
      >
        <Shading />
        <rect className="cabinet" x={1} y={1} width={328} height={302} rx={11} />
        <rect fill="url(#face-paint)" x={1} y={1} width={328} height={302} rx={11} />
        {SCREWS.map(([x, y]) => (
          <g
            key={`${x} ${y}`}
            className="screw"
            transform={`translate(${x} ${y}) rotate(${x + y})`}
          >
            <circle r={4} />
            <path d="M-3 0H3" />
          </g>
        ))}
        <rect className="plate" x={55} y={8} width={220} height={19} rx={3} />
        <text className="maker" x={165} y={21.5}>
          {MAKE_NAMES[make].toUpperCase()}
        </text>
        <Front />
        <Desk {...props} />
      </svg>
    </FaceContext>
  );
}
