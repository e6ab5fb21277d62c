export const PANELS_CALLS = {};

export interface PanelsViews {}
