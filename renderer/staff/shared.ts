/** What the staff's parts of the screen tell each other. */
import { useSyncExternalStore } from 'react';
import type { Outcome } from '../../preload/contract/call.ts';
import type { Role } from '../../preload/contract/people.ts';
import { notify } from '../live/screen.ts';
import { dispatch } from '../live/store.ts';

interface Shared<Value> {
  set: (value: Value) => void;
  use: () => Value;
}

function shared<Value>(value: Value): Shared<Value> {
  const listeners = new Set<() => void>();
  const subscribe = (listener: () => void): (() => void) => {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  };
  return {
    set(next) {
      value = next;
      for (const listener of listeners) listener();
    },
    use: function useShared() {
      return useSyncExternalStore(subscribe, () => value);
    },
  };
}

/** The role in which somebody has asked to sign in beside the SM. */
export const signingIn = shared<Role | null>(null);

/** Shown until it has been written down. The main process cannot give it again. */
export const recoveryCode = shared<string | null>(null);

export function showingCode(outcome: Outcome<string>): Outcome<string> {
  if (outcome.ok) recoveryCode.set(outcome.value);
  return outcome;
}

export function done(says: string): void {
  dispatch(notify({ level: 'done', says }));
}
