/** Every listener hears events in the order they happened, even when one of them causes the next. */
export class Listeners<Event> {
  readonly #listeners = new Set<(event: Event) => void>();
  readonly #queue: Event[] = [];
  #emitting = false;

  /** Returns the way to stop listening. */
  add(listener: (event: Event) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  emit(event: Event): void {
    this.#queue.push(event);
    if (this.#emitting) return;
    this.#emitting = true;
    try {
      while (this.#queue.length > 0) {
        const next = this.#queue.shift() as Event;
        for (const listener of this.#listeners) listener(next);
      }
    } finally {
      this.#emitting = false;
    }
  }
}
