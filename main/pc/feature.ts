import type { PC_CALLS } from '../../preload/contract/pc.ts';
import type { App } from '../console/app.ts';
import type { Feature } from '../console/feature.ts';

export function pcFeature(_app: App): Feature<typeof PC_CALLS> {
  return { handlers: {} };
}
