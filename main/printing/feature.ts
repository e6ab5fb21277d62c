import type { PRINTING_CALLS } from '../../preload/contract/printing.ts';
import type { App } from '../console/app.ts';
import type { Feature } from '../console/feature.ts';

export function printingFeature(_app: App): Feature<typeof PRINTING_CALLS> {
  return { handlers: {} };
}
