export const SET_UP_CALLS = {};

export interface SetUpViews {}
