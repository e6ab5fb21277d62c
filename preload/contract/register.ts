export const REGISTER_CALLS = {};

export interface RegisterViews {}
