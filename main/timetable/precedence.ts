/** Which of two trains goes first where there is no Control to say (BWM Part A, page 7). */
import type { Description } from '../procedures/passage.ts';

/** In order of precedence. */
export const CLASSES = {
  'relief-out': { name: 'Relief train to an accident', description: 'passenger' },
  postal: { name: 'Postal special', description: 'passenger' },
  express: { name: 'Mail or express', description: 'passenger' },
  troop: { name: 'Troop train', description: 'passenger' },
  passenger: { name: 'Passenger', description: 'passenger' },
  special: { name: 'Public special', description: 'passenger' },
  engine: { name: 'Inspection or light engine', description: 'light-engine' },
  mixed: { name: 'Mixed', description: 'passenger' },
  parcel: { name: 'Parcel', description: 'goods' },
  'relief-back': { name: 'Relief train returning', description: 'passenger' },
  'fast-goods': { name: 'Fast goods', description: 'goods' },
  goods: { name: 'Goods or empty coaching', description: 'goods' },
  material: { name: 'Material', description: 'material' },
} as const satisfies Record<string, { name: string; description: Description }>;

export type TrainClass = keyof typeof CLASSES;

const ORDER = Object.keys(CLASSES);

/** Of a train that is not booked, of which only the register's description is known. */
export const CLASS_OF_DESCRIPTION: Record<Description, TrainClass> = {
  passenger: 'passenger',
  goods: 'goods',
  'light-engine': 'engine',
  material: 'material',
  trolley: 'material',
};

/** The first that fits decides, so "parcel express" is a parcel train. */
const WORDS: readonly [RegExp, TrainClass][] = [
  [/\b(relief|art|armv)\b.*\breturn/, 'relief-back'],
  [/\b(relief|armv|breakdown)\b/, 'relief-out'],
  [/\bpostal\b/, 'postal'],
  [/\b(troops?|military)\b/, 'troop'],
  [/\b(parcel|cargo)\b/, 'parcel'],
  [/\b(fast|express|through) (goods|freight)\b/, 'fast-goods'],
  [/\b(goods|freight|empty|ecr)\b/, 'goods'],
  [/\b(material|ballast|departmental)\b/, 'material'],
  [/\b(light engine|inspection|le)\b/, 'engine'],
  [/\bmixed\b/, 'mixed'],
  [/\b(special|spl|on demand|tod)\b/, 'special'],
  [/\b(passenger|pass|pgr|[md]?emu|local|suburban)\b/, 'passenger'],
  [/\b(mail|exp|express|sf|super ?fast|rajdhani|shatabdi|duronto|garib ?rath|vande)\b/, 'express'],
];

/** The first digits of a five-digit number. */
const NUMBERS: readonly [RegExp, TrainClass][] = [
  [/^00\d{3}$/, 'parcel'],
  [/^0\d{4}$/, 'special'],
  [/^[12]\d{4}$/, 'express'],
];

function firstFit(table: readonly [RegExp, TrainClass][], text: string): TrainClass | undefined {
  return table.find(([pattern]) => pattern.test(text.toLowerCase().replaceAll('-', ' ')))?.[1];
}

export function trainClassOf(train: string, name: string, type: string): TrainClass {
  return firstFit(WORDS, type) ?? firstFit(WORDS, name) ?? firstFit(NUMBERS, train) ?? 'passenger';
}

export interface Ranked {
  class: TrainClass;
  run: number | null;
}

/** Below zero if `a` goes first. Zero if what is known of them does not decide it. */
export function byPrecedence(a: Ranked, b: Ranked): number {
  const longer = a.run === null || b.run === null ? 0 : b.run - a.run;
  return ORDER.indexOf(a.class) - ORDER.indexOf(b.class) || longer;
}
