export const TIMETABLE_CALLS = {};

export interface TimetableViews {}
