/** What two SMs say on the block telephone. */
import { z } from 'zod';
import { trainSchema, type Passage } from './passage.ts';
import { line, privateNumber, remark, trainNumber } from './text.ts';

/** The means of getting Line Clear on paper, in the order in which they are to be tried. */
export const MEANS = [
  'Block telephone',
  'Station-to-station telephone',
  'Railway auto or BSNL telephone',
  'Control telephone',
  'VHF set',
] as const;
export type Means = (typeof MEANS)[number];

/** The cross-check of paper working goes back this many trains. */
export const PAST_TRAINS = 3;

const instant = z.int().min(0).max(8e12);
const what = <W extends string>(name: W): z.ZodObject<{ what: z.ZodLiteral<W> }> =>
  z.object({ what: z.literal(name) });

/** Station code, month and serial, such as BZA/11/21. */
const number = line(24).optional();
const pastTrain = z.object({ number: trainNumber.nullable(), pn: privateNumber.nullable() });
export type PastTrain = z.infer<typeof pastTrain>;

const refuse = what('refuse').extend({ reason: remark });
/** Any other advice. Its topic is what a checklist waits for, such as `shunt-consent`. */
const advice = what('advice').extend({
  topic: line(40),
  text: remark,
  /** The private number of a Line Clear that the speaker is keeping for the other station. */
  keeps: privateNumber.optional(),
});
const introduce = what('introduce').extend({ means: z.enum(MEANS) });

export const wordsSchema = z.discriminatedUnion('what', [
  what('ask').extend({ train: trainSchema }),
  /** These two name what they are for, so that words that come late are not mistaken. */
  what('grant').extend({ pn: privateNumber, train: trainNumber.optional() }),
  what('pn').extend({ pn: privateNumber, reason: remark, cancels: privateNumber.nullish() }),
  what('repeat').extend({ pn: privateNumber }),
  what('departure').extend({ atMs: instant }),
  /** `stray` is set for a train that came with no authority. */
  what('arrival').extend({ atMs: instant, number, stray: z.boolean().optional() }),
  refuse,
  advice.extend({
    pn: privateNumber.optional(),
    number,
    replyTo: number,
    lastTrain: z.object({ name: line(16), leftAt: instant, arrivedAt: instant }).optional(),
  }),
  introduce.extend({ sm: line(80), cause: remark }),
  /** Oldest first. */
  what('last-trains').extend({ trains: z.array(pastTrain).max(PAST_TRAINS) }),
  /** Not spoken: handed over by the crew in a total interruption. */
  what('papers').extend({ form: z.enum(['T/B 602', 'T/F 602']), pn: privateNumber, text: remark }),
]);
export type Words = z.infer<typeof wordsSchema>;
export type WordsOf<W extends Words['what']> = Extract<Words, { what: W }>;

/** Words about to be said. What is left out comes from the register or the PN sheet. */
export const speechSchema = z.discriminatedUnion('what', [
  what('ask').extend({ train: trainSchema.optional() }),
  what('grant').extend({ pn: privateNumber.optional() }),
  what('repeat'),
  /** `cancels` is the number that the other SM says he holds, where this end holds none. */
  what('pn').extend({
    pn: privateNumber.optional(),
    reason: remark,
    cancels: privateNumber.optional(),
  }),
  what('departure'),
  what('arrival'),
  refuse,
  advice.extend({
    pn: privateNumber.optional(),
    with: z
      .array(z.enum(['pn', 'number', 'last-train']))
      .max(3)
      .optional(),
  }),
  introduce,
  what('last-trains'),
]);
export type Speech = z.infer<typeof speechSchema>;
export type SpeechOf<W extends Speech['what']> = Extract<Speech, { what: W }>;

/** Whether the grant answers this enquiry, and not one that it has replaced. */
export function answers({ train }: WordsOf<'grant'>, enquiry: Passage | null): enquiry is Passage {
  return !!enquiry?.askedAt && (train === undefined || train === enquiry.train?.number);
}

/** The private number that these words issue, if any. A repeat issues none. */
export function pnIssuedIn(words: Words): string | null {
  return ('pn' in words && words.what !== 'repeat' && words.pn) || null;
}

/** What the words are about: an advice's topic, or their own name. */
export function subjectOf(words: Words | Speech): string {
  return words.what === 'advice' ? words.topic : words.what;
}
