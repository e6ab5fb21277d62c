export const BESIDE_CALLS = {};

export interface BesideViews {}
