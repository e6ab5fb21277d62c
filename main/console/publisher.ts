import type { Events, News, Views } from '../../preload/contract/index.ts';

type Readers = Record<string, () => unknown>;

/** Keeps each screen up to date with the views that have changed. */
export class Publisher {
  readonly #readers: () => Readers;
  readonly #screens = new Set<(news: News) => void>();
  readonly #sent = new Map<string, string>();
  #due = false;

  constructor(readers: () => Readers) {
    this.#readers = readers;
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

  /** Many steps in one turn of the event loop make one picture. */
  refresh(): void {
    if (this.#due || !this.watched) return;
    this.#due = true;
    setImmediate(() => this.#due && this.flush());
  }

  flush(): void {
    this.#due = false;
    if (!this.watched) return;
    const views: Record<string, unknown> = {};
    for (const [name, read] of Object.entries(this.#readers())) {
      try {
        const view = read();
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

  close(): void {
    this.#screens.clear();
  }
}
