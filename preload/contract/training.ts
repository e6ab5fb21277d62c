export const TRAINING_CALLS = {};

export interface TrainingViews {}
