export const PC_CALLS = {};

export interface PcViews {}
