/** Between the set-up form's fields and the plan that is sent. */
import type { SectionPlan, StationPlan } from '../../preload/contract/set-up.ts';
import type { Fields } from '../kit/Form.tsx';

function sectionIn(fields: Fields, prefix: string): SectionPlan {
  const text = (name: string): string => fields[prefix + name] ?? '';
  const times = (name: string, by: number): number => Math.round(Number(text(name)) * by);
  return {
    id: text('id') || undefined,
    neighbour: { name: text('name'), code: text('code').trim().toUpperCase() },
    direction: text('direction') as SectionPlan['direction'],
    wayOfWorking: text('wayOfWorking') as SectionPlan['wayOfWorking'],
    make: text('make') as SectionPlan['make'],
    siding: (text('siding') === 'none' ? null : text('siding')) as SectionPlan['siding'],
    evaluator: text('evaluator') === 'here',
    controlled: !!text('controlled'),
    runningTimeS: { passenger: times('passenger', 60), goods: times('goods', 60) },
    cancelTimerS: times('cancelTimer', 1),
    bell: { pauseMs: times('pause', 1000), endMs: times('end', 1000) },
  };
}

export const sectionPrefix = (row: number): string => `section ${row} `;

export function planIn(fields: Fields, sectionRows: readonly number[]): StationPlan {
  return {
    name: fields.name ?? '',
    code: (fields.code ?? '').trim().toUpperCase(),
    zone: fields.zone ?? '',
    signalling: fields.signalling as StationPlan['signalling'],
    privateNumbers: fields.privateNumbers as StationPlan['privateNumbers'],
    sections: sectionRows.map((row) => sectionIn(fields, sectionPrefix(row))),
  };
}
