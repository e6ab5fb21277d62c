import type { FAILURE_CALLS } from '../../preload/contract/failure.ts';
import type { App } from '../console/app.ts';
import type { Feature } from '../console/feature.ts';

export function failureFeature(_app: App): Feature<typeof FAILURE_CALLS> {
  return { handlers: {} };
}
