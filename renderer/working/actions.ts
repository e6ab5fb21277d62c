/** What the SM does to one section. A refusal is told in that section's own column. */
import type { CallName, InputOf } from '../../preload/contract/index.ts';
import type { Button, Entry, Setting, Signal } from '../../preload/contract/vocabulary.ts';
import type { SectionView } from '../../preload/contract/working.ts';
import { send } from '../live/calls.ts';
import { forget, latch, tell } from '../live/screen.ts';
import { dispatch, store, useStore, type State } from '../live/store.ts';

export function chosenViewOf({ live, screen }: State): SectionView | undefined {
  return live.views.sections?.[screen.chosen] ?? live.views.sections?.[0];
}

export const useChosenView = (): SectionView | undefined => useStore(chosenViewOf);

export function act<Name extends CallName>(
  name: Name,
  input: InputOf<Name> & { section: string },
): void {
  const { section } = input;
  if (store.getState().screen.told[section]) dispatch(forget(section));
  void send(name, input).then((outcome) => {
    if (!outcome.ok) dispatch(tell({ section, level: 'refused', says: outcome.says }));
  });
}

export const enter = (section: string, entry: Entry): void =>
  act('section.enter', { section, entry });
export const giveSignal = (section: string, signal: Signal): void =>
  act('section.signal', { section, signal });

export function set(section: string, setting: Setting): void {
  act('section.operate', { section, operation: { type: 'set', ...setting } });
}

function latchedIn(section: string): Button[] {
  const { screen, live } = store.getState();
  const down = live.views.sections?.find((view) => view.section.id === section)?.indications.down;
  return screen.latched[section]?.filter((button) => down?.includes(button)) ?? [];
}

/** Leaves any refusal showing, since the SM has not yet had time to read it. */
export function release(section: string, button: Button): void {
  dispatch(latch({ section, buttons: latchedIn(section).filter((each) => each !== button) }));
  void send('section.operate', { section, operation: { type: 'release', buttons: [button] } });
}

/** Pressing a button that is latched lets it go. */
export function press(section: string, button: Button, latches: boolean): void {
  const latched = latchedIn(section);
  if (latched.includes(button)) return release(section, button);
  if (latches) dispatch(latch({ section, buttons: [...latched, button] }));
  act('section.operate', { section, operation: { type: 'press', buttons: [button] } });
}

export function letGo(section: string): void {
  dispatch(latch({ section, buttons: [] }));
  act('section.let-go', { section });
}
