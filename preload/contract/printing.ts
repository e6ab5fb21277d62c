export const PRINTING_CALLS = {};

export interface PrintingViews {}
