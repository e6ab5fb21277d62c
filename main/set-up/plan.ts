import type { StationPlan } from '../../preload/contract/set-up.ts';
import type { Section, StationSettings } from '../procedures/section.ts';
import { Refused } from '../station/refused.ts';

function checkNeighbours({ name, code, sections }: StationPlan): void {
  const places = [{ name, code }, ...sections.map(({ neighbour }) => neighbour)];
  for (const part of ['code', 'name'] as const) {
    const all = places.map((place) => place[part]);
    const twice = all.find((each, index) => all.indexOf(each) !== index);
    if (twice) {
      throw new Refused(
        'same-station',
        `The ${part} ${twice} is given twice: this station and each neighbour need their own.`,
      );
    }
  }
}

/** a to z, then s27 and on. */
function nthId(index: number): string {
  return index < 26 ? String.fromCharCode(97 + index) : `s${index + 1}`;
}

/** A new section gets an id that no section of this register has ever had. */
export function settingsOf(
  plan: StationPlan,
  inUse: readonly Section[] = [],
  ever: readonly Section[] = inUse,
): StationSettings {
  checkNeighbours(plan);
  const unclaimed = new Set(inUse.map(({ id }) => id));
  const taken = new Set(ever.map(({ id }) => id));
  const idFor = (asked: string | undefined): string => {
    if (asked !== undefined) {
      if (unclaimed.delete(asked)) return asked;
      throw new Refused('no-such-section', `This station has no section "${asked}" to change.`);
    }
    let index = 0;
    while (taken.has(nthId(index))) index += 1;
    taken.add(nthId(index));
    return nthId(index);
  };
  return { ...plan, sections: plan.sections.map((each) => ({ ...each, id: idFor(each.id) })) };
}
