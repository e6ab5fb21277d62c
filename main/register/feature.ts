import type { REGISTER_CALLS } from '../../preload/contract/register.ts';
import type { App } from '../console/app.ts';
import type { Feature } from '../console/feature.ts';

export function registerFeature(_app: App): Feature<typeof REGISTER_CALLS> {
  return { handlers: {} };
}
