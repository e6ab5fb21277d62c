export const LINK_CALLS = {};

export interface LinkViews {}
