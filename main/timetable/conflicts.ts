/** Opposing trains that want one section at one time. */
import type { Section } from '../procedures/section.ts';
import type { Forecast, Leg } from './forecast.ts';
import { byPrecedence, CLASSES } from './precedence.ts';
import { rankOf, type Visit } from './visits.ts';

export interface Conflict {
  section: Section;
  other: Visit;
  /** Null where the order of precedence does not settle it. */
  goesFirst: boolean | null;
  why: string;
}

interface Claim {
  visit: Visit;
  leg: Leg;
}

function settle(
  own: Claim,
  other: Claim,
  { controlled }: Section,
): Pick<Conflict, 'goesFirst' | 'why'> {
  if (own.leg.holds !== other.leg.holds) {
    const { train } = (own.leg.holds ? own : other).visit;
    return { goesFirst: own.leg.holds, why: `${train.number} has Line Clear.` };
  }
  const order = byPrecedence(rankOf(own.visit), rankOf(other.visit));
  const [first, second] = (order <= 0 ? [own, other] : [other, own]).map(({ visit }) => ({
    number: visit.train.number,
    kind: CLASSES[rankOf(visit).class].name.toLowerCase(),
  })) as [{ number: string; kind: string }, { number: string; kind: string }];
  const why =
    first.kind !== second.kind
      ? `${first.number} (${first.kind}) goes before ${second.number} (${second.kind}).`
      : `Both are of one class (${first.kind}), so the longer run goes first${order ? `: ${first.number}` : ''}.`;
  return {
    goesFirst: order === 0 ? null : order < 0,
    why: controlled ? `The Controller decides. Without Control: ${why}` : why,
  };
}

export function conflictsOf(own: Forecast, all: readonly Forecast[]): Conflict[] {
  return all.flatMap((other) =>
    [[own.in, other.out] as const, [own.out, other.in] as const].flatMap(([leg, opposing]) => {
      if (other === own || !leg?.section || leg.section !== opposing?.section) return [];
      const meet = leg.startMs < opposing.endMs && opposing.startMs < leg.endMs;
      if (!meet || leg.over || opposing.over) return [];
      const { section } = leg;
      const order = settle(
        { visit: own.visit, leg },
        { visit: other.visit, leg: opposing },
        section,
      );
      return { section, other: other.visit, ...order };
    }),
  );
}
