import type { ReactNode } from 'react';
import type { SectionView } from '../../preload/contract/working.ts';

export function StateLine({ view: { state } }: { view: Pick<SectionView, 'state'> }): ReactNode {
  return (
    <p
      className="state-line"
      data-tone={state.tone}
      role="status"
      aria-label="State of the section"
    >
      <b>{state.short}</b> <span>{state.says}</span>
    </p>
  );
}
