/** What an SM works on a face, by mouse or by keyboard. */
import { useRef, type KeyboardEvent, type ReactNode, type SVGProps } from 'react';
import {
  buttonName,
  buttonsOf,
  CONTROL_NAMES,
  type Button,
  type Control,
} from '../../preload/contract/vocabulary.ts';
import { at, useFace, type At } from './face-context.ts';
import { Label } from './lamps.tsx';
import { turned, type TwoWay } from './turned.ts';

/** Shows the keyboard's focus, and what the current step needs. */
export function Ring({ of, r }: { of: Button | Control; r: number }): ReactNode {
  return <circle className="ring" r={r} data-needed={useFace().needs?.includes(of) ?? false} />;
}

function isStroke(event: KeyboardEvent): boolean {
  const works = event.key === ' ' || event.key === 'Enter';
  if (works) event.preventDefault();
  return works && !event.repeat;
}

/** A click, Space or Enter. */
export function worksBy(work: (() => void) | undefined): SVGProps<SVGGElement> {
  if (!work) return { 'aria-disabled': true };
  return { tabIndex: 0, onClick: work, onKeyDown: (event) => isStroke(event) && work() };
}

interface PushProps extends At {
  button: Button;
  label?: string;
  cap?: 'black' | 'green' | 'white' | 'yellow' | 'blue';
  r?: number;
}

export function Push({ button, label, cap = 'black', r = 13, ...place }: PushProps): ReactNode {
  const { section, indications, hand } = useFace();
  const held = useRef(false);
  if (!buttonsOf(section).includes(button)) return null;
  const name = buttonName(button, section.make);
  const press = (latches: boolean): void => {
    held.current = !latches;
    hand?.press(button, latches);
  };
  const release = (): void => {
    if (held.current) hand?.release(button);
    held.current = false;
  };
  return (
    <g
      className="control push"
      transform={at(place)}
      role="button"
      aria-label={name}
      aria-pressed={indications.down.includes(button)}
      aria-disabled={!hand}
      tabIndex={hand ? 0 : -1}
      data-cap={cap}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        press(event.button === 2 || event.shiftKey);
      }}
      onLostPointerCapture={release}
      onContextMenu={(event) => event.preventDefault()}
      onKeyDown={(event) => isStroke(event) && press(event.key === 'Enter')}
      onKeyUp={({ key }) => key === ' ' && release()}
      onBlur={release}
    >
      <Ring of={button} r={r + 6} />
      <circle r={r + 3} cy={1.5} opacity={0.35} />
      <circle r={r + 3} fill="url(#face-steel)" />
      <circle r={r + 0.5} fill="#111" />
      <g className="cap">
        <circle className="cap-colour" r={r} />
        <circle r={r} fill="url(#face-gloss)" />
      </g>
      <Label y={r + 16}>{label ?? name.toUpperCase()}</Label>
    </g>
  );
}

interface TwoWayProps extends At {
  control: TwoWay;
  label: string;
  labelX?: number;
}

function Turnable({
  control,
  label,
  labelX,
  on,
  children,
  ...place
}: TwoWayProps & { on: boolean; children: ReactNode }): ReactNode {
  const { indications, hand } = useFace();
  return (
    <g
      className="control"
      transform={at(place)}
      role="switch"
      aria-label={CONTROL_NAMES[control]}
      aria-checked={on}
      {...worksBy(hand && (() => hand.set(turned(control, indications.controls))))}
    >
      <Ring of={control} r={19} />
      {children}
      <Label x={labelX} y={labelX ? 30 : 32}>
        {label}
      </Label>
    </g>
  );
}

export function Key(props: TwoWayProps): ReactNode {
  const isIn = useFace().indications.controls[props.control] === 'in';
  return (
    <Turnable {...props} on={isIn}>
      <circle r={14} fill="url(#face-steel)" />
      <circle r={10} fill="#30353a" />
      {isIn ? (
        <g className="key">
          <rect x={-17} y={-7.5} width={34} height={15} rx={7.5} />
          <text y={3.7}>IN</text>
        </g>
      ) : (
        <path
          className="keyhole"
          d="M0-6.5a3.5 3.5 0 0 1 1.7 6.5l1 6.5h-5.4l1-6.5A3.5 3.5 0 0 1 0-6.5z"
        />
      )}
    </Turnable>
  );
}

export function Switch(props: TwoWayProps): ReactNode {
  const reversed = useFace().indications.controls[props.control] === 'reversed';
  return (
    <Turnable {...props} on={reversed}>
      <text className="label" x={-19} y={-12}>
        N
      </text>
      <text className="label" x={19} y={-12}>
        R
      </text>
      <circle r={14} fill="url(#face-steel)" />
      <circle r={12} fill="#16191c" />
      <g className="knob" style={{ transform: `rotate(${reversed ? 48 : -48}deg)` }}>
        <path d="M-5 14-3.5-14 0-18l3.5 4L5 14z" />
        <path className="pointer" d="M0-14V-2" />
      </g>
    </Turnable>
  );
}
