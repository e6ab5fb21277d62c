import type { SET_UP_CALLS } from '../../preload/contract/set-up.ts';
import type { App } from '../console/app.ts';
import type { Feature } from '../console/feature.ts';

export function setUpFeature(_app: App): Feature<typeof SET_UP_CALLS> {
  return { handlers: {} };
}
