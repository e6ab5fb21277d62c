export const FAILURE_CALLS = {};

export interface FailureViews {}
