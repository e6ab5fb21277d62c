import type { STAFF_CALLS } from '../../preload/contract/staff.ts';
import type { App } from '../console/app.ts';
import type { Feature } from '../console/feature.ts';

export function staffFeature(_app: App): Feature<typeof STAFF_CALLS> {
  return { handlers: {} };
}
