import { BREACHES } from '../block/breaches.ts';

/** What the instrument allows but the rules forbid. It goes through, with a warning and red ink. */
export const IRREGULARITIES = {
  ...BREACHES,
  'line-clear-without-pn': {
    says: 'Line Clear was taken on the instrument with no private number',
    para: 'BWM 3.9',
  },
  'line-clear-while-obstructed': {
    says: 'Line Clear was granted or taken while Obstruction danger stood',
    para: 'BWM 3.11(a)',
  },
  'granted-while-not-clear': {
    says: 'Line Clear was granted before the section was closed for the previous train',
    para: 'BWM 3.10',
  },
  'lss-off-while-obstructed': {
    says: 'The Last Stop Signal was taken off while Obstruction danger stood',
    para: 'G.R. 14.05',
  },
  'passed-signal-at-on': {
    says: 'The train passed the Last Stop Signal at ON',
    para: 'BWM 3.14',
  },
  'passed-home-at-on': {
    says: 'The train passed the Home at ON with no written authority',
    para: 'T/369(3b)',
  },
  'entered-without-line-clear': {
    says: 'A train entered the section without Line Clear',
    para: 'G.R. 14.08',
  },
  'withdrawn-without-pn': {
    says: 'Line Clear was taken back with no private number or reason',
    para: 'BWM 5.4',
  },
  'pn-repeated-wrongly': {
    says: 'The private number was repeated wrongly',
    para: 'BWM 3.2',
  },
  'grant-not-taken': {
    says: 'Line Clear was granted that this register cannot accept: have it cancelled',
    para: 'G.R. 14.13',
  },
  'cancelled-with-ticket-out': {
    says: 'Line Clear was cancelled while its ticket was still out',
    para: 'BWM 5.4',
  },
  'closed-before-complete': {
    says: 'The section was closed before the train was reported complete',
    para: 'G.R. 14.10',
  },
  'tested-on-line-clear': {
    says: 'The Testing signal was given while Line Clear stood',
    para: 'G.R. 14.05',
  },
  'same-pn-twice': {
    says: 'The same private number was received twice running: ask for another',
    para: 'BWM Part B, private numbers',
  },
} as const satisfies Record<string, { says: string; para: string }>;
export type IrregularityCode = keyof typeof IRREGULARITIES;
