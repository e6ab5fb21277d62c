/** Asking the main process. */
import { useEffect, useState } from 'react';
import type { Outcome } from '../../preload/contract/call.ts';
import type { CallName, InputOf, ResultOf } from '../../preload/contract/index.ts';
import { bridgeOf } from './bridge.ts';
import { notify } from './screen.ts';
import { connectionLost, dispatch, useView } from './store.ts';

export const bridge = bridgeOf(() => dispatch(connectionLost()));

/** For a caller that shows the refusal itself, as a `Form` does. */
export function send<Name extends CallName>(
  name: Name,
  input: InputOf<Name>,
): Promise<Outcome<ResultOf<Name>>> {
  return bridge.call(name, input) as Promise<Outcome<ResultOf<Name>>>;
}

export function showIfRefused<Value>(outcome: Outcome<Value>): Outcome<Value> {
  if (!outcome.ok) dispatch(notify({ level: 'refused', says: outcome.says }));
  return outcome;
}

/** For a button: a refusal is shown as a notice. */
export function order<Name extends CallName>(name: Name, input: InputOf<Name>): void {
  void send(name, input).then(showIfRefused);
}

/** Asks again whenever the input, `version` or who is signed in changes. Null until it is answered. */
export function useQuery<Name extends CallName>(
  name: Name,
  input: InputOf<Name>,
  version?: unknown,
): Outcome<ResultOf<Name>> | null {
  const [outcome, setOutcome] = useState<Outcome<ResultOf<Name>> | null>(null);
  const asked = JSON.stringify(input);
  const staff = JSON.stringify(useView('staff'));
  useEffect(() => {
    let wanted = true;
    void send(name, JSON.parse(asked)).then((answer) => wanted && setOutcome(answer));
    return () => void (wanted = false);
  }, [name, asked, version, staff]);
  return outcome;
}
