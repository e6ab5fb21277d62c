export const REPLAY_CALLS = {};

export interface ReplayViews {}
