/** One sentence that says who holds the section, and for which train. */
import type { SectionView } from '../../preload/contract/working.ts';
import type { Way } from '../block/facts.ts';
import type { Indications } from '../block/indications.ts';
import type { Ledger } from '../procedures/ledger.ts';
import { trainName, type Passage } from '../procedures/passage.ts';
import type { Section } from '../procedures/section.ts';

type StateLine = SectionView['state'];

function ofPassage(passage: Passage, ledger: Ledger, them: string): StateLine {
  const train = trainName(passage);
  const out = passage.way === 'out';
  const onLine = (says: string): StateLine => ({ tone: 'danger', short: 'Train On Line', says });
  if (passage.stage === 'in-section') {
    return onLine(`${train} is in the section, ${out ? 'going to' : 'coming from'} ${them}`);
  }
  if (passage.stage === 'arrived')
    return onLine(`${train} has arrived. The section is not yet closed`);
  if (passage.stage === 'returned')
    return onLine(`${train} is back. The section is not yet closed`);
  const short = out ? 'Train Going To' : 'Train Coming From';
  if (ledger.cancel !== 'none') {
    return { tone: 'caution', short, says: `Line Clear for ${train} is being cancelled` };
  }
  return {
    tone: 'clear',
    short,
    says: `${out ? 'You hold' : `${them} holds`} Line Clear for ${train}`,
  };
}

function onPaper({ passage, paper, obstruction, runaway }: Ledger, them: string): StateLine {
  const line = (tone: StateLine['tone'], says: string): StateLine => ({
    tone,
    short: 'On paper',
    says,
  });
  const { relief, interruption } = paper;
  const holder = (way: Way): string => (way === 'out' ? 'You hold' : `${them} holds`);
  const train = trainName(passage);
  if (relief) return line('danger', `${holder(relief.way)} the section for a relief engine`);
  if (passage) {
    const where = {
      'in-section': ', which is in it',
      arrived: ': in, and not yet reported',
      returned: ': back, and not yet reported',
    }[passage.stage as string];
    return line(
      where ? 'danger' : 'caution',
      `${holder(passage.way)} the section for ${train}${where ?? ''}`,
    );
  }
  if (interruption) {
    const trains = interruption.sent.join(', ') || 'the waiting trains';
    const what = interruption.stage === 'line-clear' ? trains : 'the engine opening communication';
    return line('danger', `No communication. ${holder(interruption.way)} the section for ${what}`);
  }
  if (obstruction ?? runaway) return line('danger', 'The section is obstructed');
  return line('caution', 'Block working is suspended. Nobody holds the section');
}

export function stateLineOf(ledger: Ledger, indications: Indications, section: Section): StateLine {
  const them = section.neighbour.name;
  if (ledger.stray) {
    return {
      tone: 'danger',
      short: 'Train On Line',
      says: 'A train is in the section with no Line Clear',
    };
  }
  if (ledger.suspended) return onPaper(ledger, them);
  if (ledger.passage) return ofPassage(ledger.passage, ledger, them);
  if (indications.tol)
    return { tone: 'danger', short: 'Train On Line', says: 'The section is held' };
  const closed = (tone: StateLine['tone'], says: string): StateLine => ({
    tone,
    short: 'Line Closed',
    says,
  });
  if (ledger.obstruction) return closed('danger', 'Obstruction danger stands');
  if (ledger.runaway) return closed('danger', 'Vehicles are loose in the section');
  if (ledger.controls['shunt-key'] === 'out') return closed('caution', 'Your shunt key is out');
  if (ledger.farShunting) return closed('caution', `${them}'s shunt key is out`);
  if (ledger.lineOccupied) return closed('caution', 'The axle counter shows the section occupied');
  return closed('rest', 'Nobody holds the section');
}
