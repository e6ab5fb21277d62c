/** Link protocol 1: each frame is one line of JSON. A field that is not known is ignored. */
import { z } from 'zod';
import { MOST_BEATS, MOST_GROUPS } from '../block/beats.ts';
import type { LineStatus } from '../block/end.ts';
import { sectionSchema, type Section, type StationSettings } from '../procedures/section.ts';
import { wordsSchema } from '../procedures/telephone.ts';
import type { Message } from '../station/section-state.ts';

export const PROTOCOL = 1;

const count = z.int().min(0);
const flag = z.boolean();
const name = z.string().regex(/^[a-z0-9-]{1,32}$/);
const hex256 = z.string().regex(/^[0-9a-f]{64}$/);
const stationCode = sectionSchema.shape.neighbour.shape.code;

const status = z.object({
  position: z.enum(['closed', 'tgt', 'tcf']),
  asked: count,
  asking: flag,
  answered: count,
  train: z.enum(['none', 'entered', 'arrived', 'returned']),
  cancel: z.enum(['none', 'running', 'free']),
  held: z.enum(['no', 'entry', 'arrival', 'far']),
  suspensions: count,
  suspended: flag,
  netAxles: z.int(),
  entryHeard: flag,
  closing: flag,
  cancelAsked: flag,
  signalsNormal: flag,
  switchesNormal: flag,
  shunting: flag,
  sidingKeyOut: flag,
  prolongedBeat: flag,
  cancelCoop: flag,
  resetCoop: flag,
}) satisfies z.ZodType<LineStatus>;

const message = z.discriminatedUnion('type', [
  z.object({ type: z.literal('status'), status }),
  z.object({ type: z.literal('stroke') }),
  z.object({
    type: z.literal('code'),
    groups: z.array(z.int().min(1).max(MOST_BEATS)).min(1).max(MOST_GROUPS),
  }),
  z.object({ type: z.literal('words'), words: wordsSchema }),
]) satisfies z.ZodType<Message>;

/** Who is speaking, to whom, and on what instrument. */
const identity = z.object({
  protocol: z.int(),
  from: stationCode,
  to: stationCode,
  make: name,
  direction: sectionSchema.shape.direction,
});
export type Identity = z.infer<typeof identity>;

export const frameSchema = z.discriminatedUnion('type', [
  identity.extend({ type: z.literal('hello'), session: name, stamp: count }),
  z.object({
    type: z.literal('data'),
    /** The receiver's name for this session. */
    session: name,
    seq: count,
    /** The sender's clock. Only the sender ever reads it as a time. */
    stamp: count,
    /** The latest stamp that the sender has had from the receiver. */
    echo: count,
    /** Codes and words that the sender has given since pairing, before those in this frame. */
    given: count,
    /** Codes and words from the receiver that never reached the sender. */
    missed: count,
    messages: z.array(message).max(8),
  }),
  z.object({ type: z.literal('refusal'), check: name }),
  identity.extend({ type: z.literal('pair') }),
  z.object({ type: z.literal('commit'), commitment: hex256 }),
  z.object({ type: z.literal('nonce'), nonce: hex256 }),
  z.object({ type: z.literal('confirm') }),
]);
export type Frame = z.infer<typeof frameSchema>;
export type FrameOf<Type extends Frame['type']> = Extract<Frame, { type: Type }>;

export function identityOf(station: StationSettings, section: Section): Identity {
  const { neighbour, make, direction } = section;
  return { protocol: PROTOCOL, from: station.code, to: neighbour.code, make, direction };
}

/** The next status makes good a lost one, and a stroke is only a sound. These two are not so. */
export function isSaidOnce({ type }: Message): boolean {
  return type === 'code' || type === 'words';
}
