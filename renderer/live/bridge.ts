import type { Outcome } from '../../preload/contract/call.ts';
import type { Bridge } from '../../preload/contract/index.ts';

const LOST: Outcome = {
  ok: false,
  code: 'console-lost',
  says: 'The console is not answering: start Lineclear again.',
};

async function post(name: string, input: unknown): Promise<Outcome> {
  try {
    const response = await fetch('call', { method: 'POST', body: JSON.stringify({ name, input }) });
    return response.ok
      ? await response.json()
      : { ok: false, code: 'refused', says: await response.text() };
  } catch {
    return LOST;
  }
}

function browserBridge(onLost: () => void): Bridge {
  let last: Promise<unknown> = Promise.resolve();
  return {
    call(name, input) {
      if (!name.startsWith('section.')) return post(name, input);
      // Requests can overtake each other, and a release must never come before its press.
      const outcome = last.then(() => post(name, input));
      last = outcome;
      return outcome;
    },
    subscribe(listener) {
      const source = new EventSource('news');
      source.addEventListener('message', ({ data }) => listener(JSON.parse(data)));
      source.addEventListener('error', onLost);
    },
  };
}

/** Electron's, where the preload has put one. */
export function bridgeOf(onLost: () => void): Bridge {
  return (window as { lineclear?: Bridge }).lineclear ?? browserBridge(onLost);
}
