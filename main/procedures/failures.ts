/** Causes of suspension that the console can see for itself (BWM 8.1). */
export const FAILURE_CAUSES = {
  'no-arrival-buzzer': 'No arrival buzzer: the Home control was not reversed under the whole train',
  'entered-without-line-clear': 'A train entered the section without Line Clear',
  'arrived-without-line-clear': 'A train arrived without Line Clear: report it as an accident',
  'error-not-rectified': 'A bell signal was still wrong after it was repeated (BWM 5.5)',
} as const;
export type FailureCause = keyof typeof FAILURE_CAUSES;
