/** What is really on the line. The instruments never see this: the invariants do. */
import type { TrackEvent } from '../../main/block/end.ts';
import type { Indications } from '../../main/block/indications.ts';

export type Side = 0 | 1;
export const SIDES: readonly Side[] = [0, 1];
export const other = (side: Side): Side => (side === 0 ? 1 : 0);

/** A `rogue` passed the Last Stop Signal at ON: by mistake, or on paper during a suspension. */
const KINDS = ['train', 'shunt', 'rogue'] as const;

export interface Mover {
  kind: (typeof KINDS)[number];
  from: Side;
  /** Where it has drawn up to. A train may come back to the station that it left. */
  at: null | { side: Side; passing: boolean };
}

export interface Ground {
  /** In order from the first side. At most one that is authorised, and one rogue. */
  movers: readonly Mover[];
  /** A train has entered since the far end last went to Train Coming From. */
  spent: readonly [boolean, boolean];
  /** The siding key is out by the emergency release. */
  emergency: readonly [boolean, boolean];
}

export const CLEAR: Ground = { movers: [], spent: [false, false], emergency: [false, false] };

export function withSide<T>(pair: readonly [T, T], side: Side, value: T): [T, T] {
  return side === 0 ? [value, pair[1]] : [pair[0], value];
}

export function hasRogue({ movers }: Ground): boolean {
  return movers.some(({ kind }) => kind === 'rogue');
}

function entering(ground: Ground, side: Side, shows: Indications): Ground | null {
  const shunts = shows.block === 'closed' && shows.controls['shunt-key'] === 'out';
  const kind = shows.lss === 'green' ? 'train' : shunts ? 'shunt' : 'rogue';
  const isRogue = kind === 'rogue';
  const noRoom = ground.movers.some(
    (mover) => (mover.kind === 'rogue') === isRogue || mover.at?.side === side,
  );
  if (noRoom) return null;
  const mover: Mover = { kind, from: side, at: null };
  const movers = side === 0 ? [mover, ...ground.movers] : [...ground.movers, mover];
  const spent = kind === 'shunt' ? ground.spent : withSide(ground.spent, side, true);
  return { ...ground, movers, spent };
}

/** Null if this track event cannot happen now. On a single line only the nearest train can come. */
export function afterTrack(
  ground: Ground,
  side: Side,
  event: TrackEvent,
  shows: Indications,
): Ground | null {
  if (event === 'enters') return entering(ground, side, shows);
  const mover = ground.movers.at(-side);
  if (!mover || mover.at?.side === other(side)) return null;
  if (mover.kind === 'shunt' && mover.from !== side) return null;
  const passing = mover.at?.passing ?? false;
  if (passing !== (event === 'complete') || (event === 'stops' && mover.at)) return null;
  const now = passing ? [] : [{ ...mover, at: { side, passing: event === 'passes-home' } }];
  return { ...ground, movers: ground.movers.flatMap((each) => (each === mover ? now : each)) };
}

export function mirrored({ movers, spent, emergency }: Ground): Ground {
  return {
    movers: movers.toReversed().map(({ kind, from, at }) => ({
      kind,
      from: other(from),
      at: at && { ...at, side: other(at.side) },
    })),
    spent: [spent[1], spent[0]],
    emergency: [emergency[1], emergency[0]],
  };
}

export function codeOf({ movers, spent, emergency }: Ground): number {
  let code = 0;
  for (const { kind, from, at } of movers) {
    const place = at ? 1 + at.side * 2 + Number(at.passing) : 0;
    code = code * 32 + 1 + (KINDS.indexOf(kind) * 2 + from) * 5 + place;
  }
  return code * 16 + +spent[0] + +spent[1] * 2 + +emergency[0] * 4 + +emergency[1] * 8;
}
