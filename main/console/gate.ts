/** The one gate for calls from the screen: rate, name, schema, then who is asking. */
import type { z } from 'zod';
import type { Call, Calls, Outcome } from '../../preload/contract/call.ts';
import { CALLS } from '../../preload/contract/index.ts';
import { messageOf, Refused } from '../station/refused.ts';
import type { Feature } from './feature.ts';

export const MOST_CALLS_A_SECOND = 500;

type Handler = (input: unknown) => unknown;

function inWords({ issues: [issue] }: z.ZodError): string {
  const field = issue?.path.findLast((part) => typeof part === 'string');
  return `${issue?.message ?? 'That cannot be read'}${field ? ` (${field})` : ''}.`;
}

export class Gate {
  readonly #features: readonly Feature[];
  readonly #handlers: Record<string, Handler>;
  #second = { startMs: 0, calls: 0 };

  constructor(features: readonly Feature[]) {
    this.#features = features;
    this.#handlers = Object.assign({}, ...features.map(({ handlers }) => handlers));
  }

  async pass(name: unknown, input: unknown): Promise<Outcome> {
    try {
      return { ok: true, value: await this.#handle(name, input) };
    } catch (error) {
      if (error instanceof Refused) return { ok: false, code: error.code, says: error.message };
      console.error(error);
      return { ok: false, code: 'fault', says: `That could not be done: ${messageOf(error)}` };
    }
  }

  #count(): void {
    const nowMs = performance.now();
    if (nowMs - this.#second.startMs >= 1000) this.#second = { startMs: nowMs, calls: 0 };
    this.#second.calls += 1;
    if (this.#second.calls > MOST_CALLS_A_SECOND) {
      throw new Refused(
        'too-fast',
        `More than ${MOST_CALLS_A_SECOND} calls in a second: slow down.`,
      );
    }
  }

  #handle(name: unknown, input: unknown): unknown {
    this.#count();
    if (typeof name !== 'string' || !Object.hasOwn(CALLS, name)) {
      throw new Refused('no-such-call', 'The console has no such command.');
    }
    const call = (CALLS as Calls)[name] as Call;
    const parsed = call.input.safeParse(input);
    if (!parsed.success) throw new Refused('bad-input', inWords(parsed.error));
    for (const { permit } of this.#features) permit?.(call.access(parsed.data), name);
    return (this.#handlers[name] as Handler)(parsed.data);
  }
}
