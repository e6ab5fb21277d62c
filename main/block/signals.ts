/** The Last Stop Signal and the Home. A control always moves; its signal clears only if it may. */
import { FAMILY } from './controls.ts';
import { isFree, move, permits, type Work } from './work.ts';

type Position = 'normal' | 'reversed';

export function replaceLss({ end, facts }: Work, by: 'train' | 'control' | 'interlocking'): void {
  if (!end.lssOff) return;
  end.lssOff = false;
  facts.push({ kind: 'lss-replaced', by });
}

export function workLss(work: Work, position: Position): void {
  move(work, { control: 'lss', position });
  if (position === 'normal') {
    replaceLss(work, 'control');
  } else if (permits(work, 'lss-off')) {
    work.end.lssOff = true;
    work.facts.push({ kind: 'lss-cleared' });
  }
}

export function workHome(work: Work, position: Position): void {
  const { end } = work;
  move(work, { control: 'home', position });
  if (position === 'normal') {
    end.homeOff = false;
    if (FAMILY[work.fitting.make] === 'panel') return;
    if (end.approach === 'passing') end.approach = 'unproved';
    if (end.buzzer === 'arrival') end.buzzer = 'off';
  } else if (permits(work, 'home-off')) {
    end.homeOff = true;
    work.facts.push({ kind: 'home-cleared' });
  }
}

/** A signal that loses a condition goes to ON and stays there until its control is worked again. */
export function proveSignals(work: Work): void {
  if (work.end.lssOff && !isFree(work, 'lss-off')) replaceLss(work, 'interlocking');
  work.end.homeOff &&= isFree(work, 'home-off');
}
