/** The one paper that is being previewed. */
import type { Outcome } from '../../preload/contract/call.ts';
import type { Offered } from '../../preload/contract/printing.ts';

let open: Offered | null = null;
const watchers = new Set<() => void>();

function preview(paper: Offered | null): void {
  open = paper;
  for (const watcher of watchers) watcher();
}

/** Finishes a call that offers a paper, by opening its preview. */
export function showPaper(outcome: Outcome<Offered>): Outcome<Offered> {
  if (outcome.ok) preview(outcome.value);
  return outcome;
}

export const closePreview = (): void => preview(null);
export const previewed = (): Offered | null => open;

export function watchPreview(watcher: () => void): () => void {
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
}
