import type { REPLAY_CALLS } from '../../preload/contract/replay.ts';
import type { App } from '../console/app.ts';
import type { Feature } from '../console/feature.ts';

export function replayFeature(_app: App): Feature<typeof REPLAY_CALLS> {
  return { handlers: {} };
}
