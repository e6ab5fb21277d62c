import { useCallback, useRef, type ReactNode } from 'react';
import type { Arrow } from '../../preload/contract/vocabulary.ts';
import { useTicks } from '../live/clock.ts';
import { Key, Push } from './controls.tsx';
import { useFace } from './face-context.ts';
import { box, Buzzer, Counter, Lamp, Legend } from './lamps.tsx';

const UP = 'M0-33 44-6H38V28H-38V-6H-44z';
const DOWN = 'M0 33 44 6H38V-28H-38V6H-44z';

function BlockArrow({
  x,
  shape,
  label,
  arrow,
}: {
  x: number;
  shape: string;
  label: string;
  arrow: Arrow;
}): ReactNode {
  const red = arrow === 'red';
  return (
    <Legend
      x={x}
      y={69}
      shape={shape}
      label={red ? `${label.replace('TRAIN|', '')}|ON LINE` : label}
      colour={red ? 'red' : 'green'}
      lit={arrow !== 'off'}
      flashing={arrow === 'flashing'}
    />
  );
}

/** A healthy link flickers. It does so with the clock, since an animation would cost CPU all night. */
function LinkLamp({ linked }: { linked: boolean }): ReactNode {
  const shade = useRef<SVGCircleElement>(null);
  useTicks(
    useCallback((wallMs) => {
      shade.current?.style.setProperty('opacity', String(Math.floor(wallMs / 1000) % 2));
    }, []),
  );
  return (
    <>
      <Lamp x={290} y={122} label={linked ? 'LINK OK' : 'LINK FAIL'} colour="yellow" lit />
      {linked && (
        <circle ref={shade} className="link-shade" data-colour="yellow" cx={290} cy={122} r={7} />
      )}
    </>
  );
}

/** UFSBI and SSBPAC(D). */
export function PanelFace(): ReactNode {
  const { section, indications } = useFace();
  const { panel, block, snr, buzzer, linked, controls } = indications;
  if (!panel) return null;
  const shuntKeyIn = controls['shunt-key'] === 'in';
  return (
    <>
      <rect className="glass window" x={16} y={32} width={298} height={74} rx={7} />
      <BlockArrow x={67} shape={UP} label="TRAIN|GOING TO" arrow={panel.tgt} />
      <Legend
        x={165}
        y={52}
        shape={box(96, 27)}
        label="LINE CLOSED"
        colour="yellow"
        lit={block === 'closed'}
      />
      <Legend
        x={165}
        y={86}
        shape={box(96, 27)}
        label={panel.lineFree ? 'LINE FREE' : 'OCCUPIED'}
        colour={panel.lineFree ? 'green' : 'red'}
        lit
      />
      <BlockArrow x={263} shape={DOWN} label="COMING|FROM" arrow={panel.tcf} />

      <Lamp x={28} y={122} label="SNK" colour="yellow" lit={snr} />
      <Lamp x={66} y={122} label="SNOEK" colour="yellow" lit={panel.snoek} />
      <Lamp x={109} y={122} label="SM KEY" colour="green" lit={controls['sm-key'] === 'in'} />
      <Lamp x={152} y={122} label="SHUNT" colour={shuntKeyIn ? 'green' : 'red'} lit />
      <Lamp
        x={193}
        y={122}
        label="CO-OP"
        colour="yellow"
        lit={panel.cancelCoop || panel.resetCoop}
      />
      <Lamp
        x={237}
        y={122}
        label="CANCEL"
        colour="yellow"
        lit={panel.cancelFlashing}
        flashing={panel.cancelFlashing}
      />
      <LinkLamp linked={linked} />

      <Key x={38} y={170} control="shunt-release-key" label="SH. RELEASE" />
      <Counter x={106} y={163} counter="cancel" label="CANCEL" />
      {section.evaluator && <Counter x={166} y={163} counter="reset" label="RESET" />}
      {section.evaluator && <Key x={230} y={170} control="reset-key" label="RESET KEY" />}
      <Buzzer x={292} y={163} />
      <Lamp x={292} y={205} label="ACKN" colour="yellow" lit={buzzer !== 'off'} />
      {section.make === 'ssbpac' && (
        <Lamp x={28} y={220} label="SSBPAC" colour={linked ? 'green' : 'red'} lit />
      )}

      <Push x={92} y={205} r={7} button="sck" cap="blue" />
      <Push x={134} y={205} r={7} button="emergency-release" label="EMERG." />
      <Push x={180} y={205} r={7} button="reset" />

      <Push x={70} y={260} r={16} button="bell" />
      <Push x={118} y={260} r={13} button="tgt" cap="green" />
      <Push x={161} y={257} r={10} button="cancel" cap="yellow" />
      <Push x={206} y={257} r={10} button="cancel-coop" label="CANCEL|CO-OP" cap="white" />
      <Push x={249} y={257} r={10} button="reset-coop" label="RESET|CO-OP" cap="white" />
      <Push x={292} y={257} r={13} button="ackn" cap="blue" />
    </>
  );
}
