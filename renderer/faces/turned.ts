import type { Control, Indications, Setting } from '../../preload/contract/vocabulary.ts';

export type TwoWay = Exclude<Control, 'handle' | 'siding-key' | 'siding-points'>;

const OTHER = { in: 'out', out: 'in', normal: 'reversed', reversed: 'normal' };

/** A key or switch in its other position. */
export function turned(control: TwoWay, controls: Indications['controls']): Setting {
  return { control, position: OTHER[controls[control]] } as Setting;
}
