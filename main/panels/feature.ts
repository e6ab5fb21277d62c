import type { PANELS_CALLS } from '../../preload/contract/panels.ts';
import type { App } from '../console/app.ts';
import type { Feature } from '../console/feature.ts';

export function panelsFeature(_app: App): Feature<typeof PANELS_CALLS> {
  return { handlers: {} };
}
