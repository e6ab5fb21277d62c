/** Drills hold these names: add to them, and never rename one. */
export const FAULTS = {
  'garbled-bell': { name: 'Garbled bell', does: "The neighbour's next signal is no known code." },
  'no-tail-lamp': { name: 'Missing tail lamp', does: 'The train arrives with no tail lamp.' },
  overdue: { name: 'Overdue train', does: 'The train stands in the section until it is overdue.' },
  miscount: {
    name: 'Miscount',
    does: 'The axle counter shows the section occupied after the train is out.',
  },
  'wrong-pn': {
    name: 'Private number repeated wrongly',
    does: 'The neighbour reads back the wrong number, and then corrects himself.',
  },
  miscopied: {
    name: 'Register miscopied',
    does: 'The neighbour writes a number down wrongly, which a cross-check will show.',
  },
  'no-enquiry': {
    name: 'Line Clear taken without asking',
    does: 'The neighbour works his instrument with no enquiry and no private number.',
  },
  'dead-line': { name: 'Dead line', does: 'The instruments are cut off. The telephone works.' },
  'line-mended': { name: 'Mend the line', does: 'The instruments are joined again.' },
} as const;

export type Fault = keyof typeof FAULTS;
export const FAULT_IDS = Object.keys(FAULTS) as Fault[];
