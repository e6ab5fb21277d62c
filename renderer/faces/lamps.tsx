/** What a face shows. A lit lamp has rays or dark lettering as well as colour. */
import type { ReactNode } from 'react';
import { at, useFace, type At } from './face-context.ts';

export type Colour = 'white' | 'green' | 'red' | 'yellow';

/** An engraved label. A bar starts a new line. */
export function Label({
  x = 0,
  y,
  children,
}: {
  x?: number;
  y: number;
  children: string;
}): ReactNode {
  return children.split('|').map((line, index) => (
    <text key={line} className="label" x={x} y={y + index * 10.5}>
      {line}
    </text>
  ));
}

function shown(
  name: string,
  lit: boolean,
  state = 'lit',
): { role: string; 'aria-label': string; 'data-lit': boolean } {
  return {
    role: 'img',
    'aria-label': `${name.replace('|', ' ')}: ${lit ? state : 'dark'}`,
    'data-lit': lit,
  };
}

const RAYS =
  'M0-10.5v-3M7.4-7.4l2.1-2.1M10.5 0h3M7.4 7.4l2.1 2.1M-7.4 7.4l-2.1 2.1M-10.5 0h-3M-7.4-7.4l-2.1-2.1';

interface LampProps extends At {
  label: string;
  colour: Colour;
  lit: boolean;
  flashing?: boolean;
}

export function Lamp({ label, colour, lit, flashing, ...place }: LampProps): ReactNode {
  return (
    <g
      className="lamp"
      transform={at(place)}
      data-colour={colour}
      data-flashing={flashing}
      {...shown(label, lit, flashing ? 'flashing' : colour)}
    >
      <circle r={8.5} fill="url(#face-steel)" />
      <circle className="lens" r={6.5} />
      <circle r={6.5} fill="url(#face-gloss)" opacity={0.6} />
      {lit && <path className="rays" d={RAYS} />}
      <Label y={21}>{label}</Label>
    </g>
  );
}

interface WindowProps extends LampProps {
  /** Its outline, about its own middle. */
  shape: string;
}

/** A legend that is lit from behind. */
export function Legend({ label, colour, lit, flashing, shape, ...place }: WindowProps): ReactNode {
  const lines = label.split('|');
  return (
    <g
      className="legend"
      transform={at(place)}
      data-colour={colour}
      data-flashing={flashing}
      {...shown(label, lit, flashing ? 'flashing' : colour)}
    >
      <path className="lens" d={shape} />
      {lines.map((line, index) => (
        <text key={line} y={4.5 + (index - (lines.length - 1) / 2) * 13}>
          {line}
        </text>
      ))}
    </g>
  );
}

export function box(width: number, height: number): string {
  return `M${-width / 2} ${-height / 2}h${width}v${height}h${-width}z`;
}

/** A signal's repeater: red below, green above. */
export function Aspect({
  name,
  aspect,
  ...place
}: At & { name: string; aspect: 'red' | 'green' }): ReactNode {
  return (
    <g transform={at(place)} role="img" aria-label={`${name}: ${aspect}`}>
      <rect className="glass" x={-9} y={-18} width={18} height={36} rx={9} />
      {(['green', 'red'] as const).map((colour, index) => (
        <g key={colour} data-colour={colour} data-lit={aspect === colour}>
          <circle className="lens" cy={index * 17 - 8.5} r={6} />
        </g>
      ))}
    </g>
  );
}

export function Counter({
  counter,
  label,
  ...place
}: At & { counter: 'cancel' | 's1' | 's2' | 'reset'; label?: string }): ReactNode {
  const reading = useFace().indications.counters[counter];
  return (
    <g
      className="counter"
      transform={at(place)}
      role="img"
      aria-label={`${counter} counter: ${reading}`}
    >
      <rect x={-27} y={-10} width={54} height={20} rx={3} fill="url(#face-steel)" />
      <rect className="glass" x={-25} y={-8} width={50} height={16} rx={2} />
      <text className="digits" x={1} y={4.5}>
        {String(reading % 100_000).padStart(5, '0')}
      </text>
      {label && <Label y={21}>{label}</Label>}
    </g>
  );
}

export function Buzzer(place: At): ReactNode {
  const { buzzer, panel } = useFace().indications;
  const warning = buzzer === 'off' && panel?.sidingBuzzer ? 'siding' : buzzer;
  const sounding = warning !== 'off';
  return (
    <g
      className="buzzer"
      transform={at(place)}
      role="img"
      aria-label={`Buzzer: ${warning}`}
      data-sounding={sounding}
    >
      <circle r={10} />
      <path d="M-5-4.5h10M-7-1.5h14M-7 1.5h14M-5 4.5h10" />
      {sounding && (
        <path
          className="waves"
          d="M14-6a10 10 0 0 1 0 12M18-9a15 15 0 0 1 0 18M-14-6a10 10 0 0 0 0 12M-18-9a15 15 0 0 0 0 18"
        />
      )}
      <Label y={21}>{sounding ? warning.toUpperCase() : 'BUZZER'}</Label>
    </g>
  );
}
