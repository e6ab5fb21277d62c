import type { BESIDE_CALLS } from '../../preload/contract/beside.ts';
import type { App } from '../console/app.ts';
import type { Feature } from '../console/feature.ts';

export function besideFeature(_app: App): Feature<typeof BESIDE_CALLS> {
  return { handlers: {} };
}
