/** What a column of a table can hold. */
export const FIELD_NAMES = {
  train: 'Train number',
  arrival: 'Arrival',
  departure: 'Departure',
  days: 'Running days',
  name: 'Train name',
  type: 'Type',
  from: 'Comes from',
  left: 'Time there (from)',
  to: 'Goes to',
  reaches: 'Time there (to)',
  direction: 'Up or down',
  station: 'Station',
  origin: 'Origin',
  destination: 'Destination',
  run: 'Length of run',
  date: 'Only on date',
  first: 'Valid from',
  last: 'Valid to',
} as const;

export type Field = keyof typeof FIELD_NAMES;
export const FIELDS = Object.keys(FIELD_NAMES) as Field[];
