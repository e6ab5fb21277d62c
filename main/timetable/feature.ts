import type { TIMETABLE_CALLS } from '../../preload/contract/timetable.ts';
import type { App } from '../console/app.ts';
import type { Feature } from '../console/feature.ts';

export function timetableFeature(_app: App): Feature<typeof TIMETABLE_CALLS> {
  return { handlers: {} };
}
