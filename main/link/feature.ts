import type { LINK_CALLS } from '../../preload/contract/link.ts';
import type { App } from '../console/app.ts';
import type { Feature } from '../console/feature.ts';

export function linkFeature(_app: App): Feature<typeof LINK_CALLS> {
  return { handlers: {} };
}
