/** What two SMs say on the block telephone. */
import { z } from 'zod';
import { trainSchema } from './passage.ts';
import { line, privateNumber, remark } from './text.ts';

const instant = z.int().min(0).max(8e12);
const what = <W extends string>(name: W): z.ZodObject<{ what: z.ZodLiteral<W> }> =>
  z.object({ what: z.literal(name) });

const refuse = what('refuse').extend({ reason: remark });
/** Any other advice. Its topic is what a checklist waits for, such as `shunt-consent`. */
const advice = what('advice').extend({ topic: line(40), text: remark });

export const wordsSchema = z.discriminatedUnion('what', [
  what('ask').extend({ train: trainSchema }),
  what('grant').extend({ pn: privateNumber }),
  what('repeat').extend({ pn: privateNumber }),
  what('pn').extend({ pn: privateNumber, reason: remark }),
  what('departure').extend({ atMs: instant }),
  what('arrival').extend({ atMs: instant }),
  refuse,
  advice,
]);
export type Words = z.infer<typeof wordsSchema>;

/** Words about to be said. What is left out comes from the register or the PN sheet. */
export const speechSchema = z.discriminatedUnion('what', [
  what('ask').extend({ train: trainSchema.optional() }),
  what('grant').extend({ pn: privateNumber.optional() }),
  what('repeat'),
  what('pn').extend({ pn: privateNumber.optional(), reason: remark }),
  what('departure'),
  what('arrival'),
  refuse,
  advice,
]);
export type Speech = z.infer<typeof speechSchema>;

/** The private number that these words issue, if any. A repeat issues none. */
export function pnIssuedIn(words: Words): string | null {
  return words.what === 'grant' || words.what === 'pn' ? words.pn : null;
}
