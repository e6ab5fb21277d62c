/** Each choice of the set-up, as the form offers it and the register records it. */
import { MAKE_NAMES } from '../block/controls.ts';
import { WAY_NAMES } from '../procedures/section.ts';

export const SETTING_WORDS = {
  signalling: { 'multiple-aspect': 'Multiple-aspect', 'two-aspect': 'Two-aspect' },
  privateNumbers: { console: 'Issued by the console', paper: 'Typed from a paper sheet' },
  direction: { up: 'Up', down: 'Down' },
  wayOfWorking: { beside: WAY_NAMES.beside, linked: WAY_NAMES.linked },
  make: MAKE_NAMES,
  siding: { none: 'None', slip: 'Slip siding', catch: 'Catch siding' },
  evaluator: { here: 'At this station', there: 'At the neighbour' },
} as const;
