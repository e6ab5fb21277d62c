/** Setting up a real station, and changing it later. */
import { z } from 'zod';
import { MOST_SECTIONS, sectionSchema, stationSchema } from '../../main/procedures/section.ts';
import { isZone } from '../../main/register/time.ts';
import { command, gives } from './call.ts';
import { MOST_STAFF, personSchema, pin } from './people.ts';

export { USUAL_SECTION, USUAL_STATION } from '../../main/station/settings.ts';
export { SETTING_WORDS } from '../../main/set-up/words.ts';

const sectionPlan = sectionSchema.extend({
  /** Left out for a new section, which is given one. */
  id: sectionSchema.shape.id.optional(),
  wayOfWorking: z.enum(['beside', 'linked'], "A real station's sections are beside or linked"),
});
export type SectionPlan = z.infer<typeof sectionPlan>;

const stationPlan = stationSchema.extend({
  zone: stationSchema.shape.zone.refine(isZone, 'That is not a time zone, such as Asia/Kolkata'),
  sections: z
    .array(sectionPlan)
    .min(1, 'A station has at least one section')
    .max(MOST_SECTIONS, `A station has at most ${MOST_SECTIONS} sections`),
});
export type StationPlan = z.infer<typeof stationPlan>;

export const SET_UP_CALLS = {
  /** Gives the first recovery code. Refused wherever there is a register already. */
  'set-up.create': gives<string>()(
    'anyone',
    z.object({
      station: stationPlan,
      staff: z.array(personSchema.extend({ pin })).max(MOST_STAFF),
    }),
  ),
  'set-up.change': command('administrator', stationPlan),
};

export interface SetUpViews {
  /** Whether the data folder has a station of its own, and whether that is the one on screen. */
  ownStation: 'none' | 'open' | 'away';
}
