import type { Events, News, Views } from '../../preload/contract/index.ts';

type Readers = Record<string, () => unknown>;

/** After a step these go at once. The others follow well within a frame. */
const LAMPS: readonly string[] = ['sections', 'alarms'] satisfies (keyof Views)[];
const OTHERS_AFTER_MS = 4;

/** Keeps each screen up to date with the views that have changed. */
export class Publisher {
  readonly #readers: Readers = {};
  readonly #screens = new Set<(news: News) => void>();
  readonly #sent = new Map<string, string>();
  #due: 'nothing' | 'lamps' | 'all' = 'nothing';
  #others: NodeJS.Timeout | undefined;

  add(readers: Readers): void {
    Object.assign(this.#readers, readers);
  }

  get watched(): boolean {
    return this.#screens.size > 0;
  }

  /** Returns the way to leave. */
  subscribe(screen: (news: News) => void): () => void {
    this.#screens.add(screen);
    this.#sent.clear();
    this.flush();
    return () => void this.#screens.delete(screen);
  }

  emit<Name extends keyof Events>(event: Name, value: Events[Name]): void {
    for (const screen of this.#screens) screen({ event, value } as News);
  }

  /** Many changes in one turn of the event loop make one picture. */
  refresh(): void {
    this.#sendSoon('all');
  }

  /** For a step or an entry, so that no lamp waits for the register's lines to be read. */
  refreshLampsFirst(): void {
    if (!this.watched) return;
    this.#sendSoon('lamps');
    this.#others ??= setTimeout(() => this.flush(), OTHERS_AFTER_MS);
  }

  flush(): void {
    clearTimeout(this.#others);
    this.#others = undefined;
    this.#send(Object.keys(this.#readers));
  }

  close(): void {
    clearTimeout(this.#others);
    this.#screens.clear();
  }

  #sendSoon(due: 'lamps' | 'all'): void {
    if (!this.watched) return;
    if (this.#due === 'nothing') setImmediate(() => this.#sendDue());
    if (this.#due !== 'all') this.#due = due;
  }

  #sendDue(): void {
    if (this.#due === 'all') this.flush();
    else if (this.#due === 'lamps') this.#send(LAMPS);
  }

  #send(names: readonly string[]): void {
    this.#due = 'nothing';
    if (!this.watched) return;
    const views: Record<string, unknown> = {};
    for (const name of names) {
      try {
        const view = this.#readers[name]?.();
        const text = JSON.stringify(view);
        if (this.#sent.get(name) !== text) views[name] = view;
        this.#sent.set(name, text);
      } catch (error) {
        // One view that cannot be read must not take the lamps and alarms with it.
        console.error(error);
      }
    }
    if (Object.keys(views).length === 0) return;
    for (const screen of this.#screens) screen({ views: views as Partial<Views> });
  }
}
