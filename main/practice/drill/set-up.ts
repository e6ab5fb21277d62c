import { MAKES, SIDINGS } from '../../block/controls.ts';
import { instantOf, USUAL_ZONE } from '../../register/time.ts';
import { USUAL_SECTION } from '../../station/settings.ts';
import { EXERCISE_SET_UP } from '../../training/statements.ts';
import type { Words } from './words.ts';
import type { SetUp } from './world.ts';

export function usualSetUp(): SetUp {
  return {
    make: null,
    startMs: instantOf('2026-01-05', '10:00:00', USUAL_ZONE) as number,
    runningTimeS: USUAL_SECTION.runningTimeS.passenger,
    cancelTimerS: USUAL_SECTION.cancelTimerS,
    sidings: {},
    controlled: false,
  };
}

export const SET_UP: Record<string, (words: Words, setUp: SetUp) => Partial<SetUp>> = {
  instrument: (words) => ({ make: words.oneOf(MAKES) }),
  start: (words) => {
    const day = words.take('a date such as 2026-01-05', (word) =>
      /^[2-9]\d{3}-\d\d-\d\d$/.test(word) && instantOf(word, '00:00', USUAL_ZONE) ? word : null,
    );
    return { startMs: instantOf(day, words.timeOfDay(), USUAL_ZONE) as number };
  },
  'running-time': (words) => ({ runningTimeS: words.durationMs() / 1000 }),
  'cancel-timer': (words) => ({ cancelTimerS: words.durationMs() / 1000 }),
  siding: (words, { sidings }) => ({
    sidings: { ...sidings, [words.station()]: words.oneOf(SIDINGS) },
  }),
  controlled: () => ({ controlled: true }),
  ...EXERCISE_SET_UP,
};
