import type { ReactNode } from 'react';
import { settingInWords } from '../../preload/contract/vocabulary.ts';
import { Push, Ring, Switch, worksBy } from './controls.tsx';
import { useFace } from './face-context.ts';
import { box, Buzzer, Counter, Label, Lamp, Legend } from './lamps.tsx';

const POSITIONS = [
  { position: 'tgt', angle: -90, x: -47, y: -2, label: 'GOING|TO' },
  { position: 'closed', angle: 0, x: 0, y: -52, label: 'LINE|CLOSED' },
  { position: 'tcf', angle: 90, x: 47, y: -2, label: 'COMING|FROM' },
] as const;

function Galvanometer(): ReactNode {
  const { galvo } = useFace().indications;
  return (
    <g
      className="galvo"
      transform="translate(165 82)"
      role="img"
      aria-label={`Galvanometer: ${galvo ? 'deflected' : 'at rest'}`}
    >
      <path className="dial" d="M-46 4V-14a46 34 0 0 1 92 0V4z" />
      {[-45, -30, -15, 0, 15, 30, 45].map((angle) => (
        <path
          key={angle}
          className="tick"
          d={angle % 45 ? 'M0-34v-4' : 'M0-31v-8'}
          transform={`rotate(${angle})`}
        />
      ))}
      <path className="needle" d="M0 0V-36" style={{ transform: `rotate(${galvo ? 38 : 0}deg)` }} />
      <circle r={3.5} fill="#222" />
    </g>
  );
}

function Handle(): ReactNode {
  const { indications, hand } = useFace();
  const angle = POSITIONS.find(({ position }) => position === indications.block)?.angle;
  return (
    <g className="handle" transform="translate(165 172)" role="radiogroup" aria-label="Handle">
      <Ring of="handle" r={77} />
      <circle className="dial" r={73} />
      {POSITIONS.map(({ position, x, y, label }) => (
        <g
          key={position}
          className="control"
          role="radio"
          aria-label={settingInWords({ control: 'handle', position })}
          aria-checked={position === indications.block}
          {...worksBy(hand && (() => hand.set({ control: 'handle', position })))}
        >
          <rect className="position" x={x - 23} y={y - 13} width={46} height={30} rx={6} />
          <Label x={x} y={y}>
            {label}
          </Label>
        </g>
      ))}
      <g className="grip" style={{ transform: `rotate(${angle}deg)` }}>
        <circle r={20} fill="url(#face-steel)" />
        <path d="M0-25 13-5H7V16a7 7 0 0 1-14 0V-5h-6z" />
        <path className="pointer" d="M0-17V2" />
      </g>
    </g>
  );
}

export function DaidoFace(): ReactNode {
  const { tol, free, snr } = useFace().indications;
  return (
    <>
      <rect className="glass" x={20} y={39} width={84} height={34} rx={4} />
      <Legend
        x={62}
        y={56}
        shape={box(78, 28)}
        label={tol ? 'ON LINE' : 'NO TRAIN'}
        colour={tol ? 'red' : 'white'}
        lit
      />
      <Label x={62} y={85}>
        TRAIN ON LINE
      </Label>
      <Galvanometer />
      <rect className="glass" x={226} y={39} width={84} height={34} rx={4} />
      <Legend
        x={268}
        y={56}
        shape={box(78, 28)}
        label={free ? 'FREE' : 'LOCKED'}
        colour={free ? 'green' : 'white'}
        lit
      />
      <Label x={268} y={85}>
        TIME RELEASE
      </Label>

      <Counter x={46} y={108} counter="s1" />
      <Switch x={46} y={146} control="s1" label="S1" />
      <Counter x={284} y={108} counter="s2" />
      <Switch x={284} y={146} control="s2" label="S2" />
      <Lamp x={46} y={200} label="SNR" colour="yellow" lit={snr} />
      <Buzzer x={284} y={200} />
      <Handle />

      <Push x={62} y={257} r={19} button="bell" label="PB1 · BELL" />
      <Push x={138} y={270} r={8} button="sck" cap="blue" />
      <Push x={192} y={270} r={8} button="emergency-release" label="EMERG." />
      <Push x={268} y={257} r={19} button="pb2" cap="yellow" />
    </>
  );
}
