/** What becomes of a step that could not be written to the register. */
import { isDanger } from '../block/bell-code.ts';
import type { Refusal } from '../block/work.ts';
import type { Fact } from '../procedures/facts.ts';
import type { SectionInput } from './section-state.ts';
import type { SectionStep } from './section-step.ts';

export const NOT_WRITTEN: Refusal = {
  code: 'not-written',
  says: 'The register cannot be written, so this was not done: free the disk, or work on paper.',
};

const FREEING: ReadonlySet<Fact['kind']> = new Set([
  'line-clear-given',
  'line-clear-obtained',
  'lss-cleared',
  'section-closed',
  'instrument-restored',
  'ticket',
  'form',
]);

/** What the SM does, as against what has happened. */
export function isAction(input: SectionInput): boolean {
  if (input.type === 'report') return input.reports.some(({ type }) => type === 'entry');
  return ['press', 'set', 'entry', 'put-back', 'amend'].includes(input.type);
}

export function frees({ noted }: SectionStep): boolean {
  return noted.some(({ fact }) => FREEING.has(fact.kind));
}

function makesSafer(fact: Fact): boolean {
  return (
    (fact.kind === 'signal' && isDanger(fact.signal)) ||
    (fact.kind === 'lss-replaced' && fact.by === 'control') ||
    (fact.kind === 'control-set' && fact.control === 'sm-key') ||
    (fact.kind === 'control-set' && fact.control === 'home' && fact.position === 'normal') ||
    fact.kind === 'train-entered' ||
    fact.kind === 'suspended'
  );
}

/**
 * An SM's action that is not on disk takes no effect, unless it is on the way to a danger signal.
 * What has happened on the track or at the far end still shows, so long as it frees nothing.
 */
export function standsUnwritten(input: SectionInput, step: SectionStep): boolean {
  if (frees(step)) return false;
  // Any beat may be the first of six.
  if (input.type === 'press' && input.buttons.every((button) => button === 'bell')) return true;
  return !isAction(input) || step.noted.some(({ fact }) => makesSafer(fact));
}
