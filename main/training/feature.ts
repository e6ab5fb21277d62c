import type { TRAINING_CALLS } from '../../preload/contract/training.ts';
import type { App } from '../console/app.ts';
import type { Feature } from '../console/feature.ts';

export function trainingFeature(_app: App): Feature<typeof TRAINING_CALLS> {
  return { handlers: {} };
}
