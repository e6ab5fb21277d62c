export const STAFF_CALLS = {};

export interface StaffViews {}
