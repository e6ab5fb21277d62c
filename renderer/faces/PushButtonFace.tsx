import type { ReactNode } from 'react';
import { Push } from './controls.tsx';
import { useFace } from './face-context.ts';
import { box, Buzzer, Counter, Lamp, Legend } from './lamps.tsx';

const GOING = 'M-52 0-38-21H47V21H-38z';
const COMING = 'M52 0 38-21H-47V21H38z';

/** Kyosan and Podanur. Only Podanur has the SNR lamp. */
export function PushButtonFace(): ReactNode {
  const { section, indications } = useFace();
  const { block, lit, tol, free, snr } = indications;
  const columns = section.siding ? [44, 104, 165, 226, 286] : [70, 165, 260];
  const column = (index: number): number => columns[index] ?? 0;
  return (
    <>
      <rect className="glass window" x={16} y={34} width={298} height={84} rx={7} />
      <Legend
        x={74}
        y={61}
        shape={GOING}
        label="TRAIN|GOING TO"
        colour="green"
        lit={lit && block === 'tgt'}
      />
      <Legend
        x={165}
        y={61}
        shape={box(76, 42)}
        label="LINE|CLOSED"
        colour="white"
        lit={lit && block === 'closed'}
      />
      <Legend
        x={256}
        y={61}
        shape={COMING}
        label="TRAIN|COMING FROM"
        colour="green"
        lit={lit && block === 'tcf'}
      />
      <Legend x={165} y={100} shape={box(200, 24)} label="TRAIN ON LINE" colour="red" lit={tol} />

      <Lamp x={48} y={138} label="FREE" colour="green" lit={free} />
      <Counter x={122} y={138} counter="cancel" label="COUNTER" />
      {section.make === 'podanur' && (
        <Lamp x={208} y={138} label="SNR" colour="yellow" lit={lit && snr} />
      )}
      <Buzzer x={282} y={138} />

      <Push
        x={column(0)}
        y={186}
        r={10}
        button="panel-lamp"
        label={section.siding ? 'PANEL LP' : undefined}
        cap="white"
      />
      <Push x={column(1)} y={186} r={10} button="cancel" cap="yellow" />
      <Push x={column(2)} y={186} r={10} button="shk" cap="blue" />
      <Push x={column(3)} y={186} r={10} button="sck" cap="blue" />
      <Push x={column(4)} y={186} r={10} button="emergency-release" label="EMERG." />

      <Push x={70} y={253} r={17} button="tgt" cap="green" />
      <Push x={165} y={250} r={22} button="bell" label="BCB · BELL" />
      <Push x={260} y={253} r={17} button="line-closed" cap="white" />
    </>
  );
}
