import type { PastSection } from '../../preload/contract/replay.ts';

export const PICTURE_FORMAT = 1;

/** A whole picture is stored this often, so a seek reads no more frames than this. */
export const WHOLE_EVERY = 100;

/** What one section showed. It is kept as shown, whatever later versions would make of its state. */
export interface Picture extends PastSection {
  format: number;
  /** The station's code, and the ids of all its sections in their order. */
  station: { code: string; sections: string[] };
}
