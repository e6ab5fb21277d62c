import type { Station } from '../station/station.ts';

/** One station's end of one section. */
export interface SectionEnd {
  station: Station;
  id: string;
}

/** Joins two stations in one process. Its telephone works even when the instruments' line is cut. */
export class MemoryLink {
  readonly #ways: readonly (readonly [SectionEnd, SectionEnd])[];
  readonly #stops: (() => void)[];
  #up = false;

  constructor(a: SectionEnd, b: SectionEnd) {
    this.#ways = [
      [a, b],
      [b, a],
    ];
    this.#stops = this.#ways.map(([from, to]) =>
      from.station.stepped.add(({ section, messages }) => {
        if (section.id !== from.id) return;
        for (const message of messages) {
          if (!this.#up && message.type !== 'words') continue;
          // The status may have moved on while this step waited its turn to be heard.
          const latest = message.type === 'status' ? from.station.status(from.id) : message;
          to.station.submit(to.id, { type: 'message', message: latest });
        }
      }),
    );
  }

  get up(): boolean {
    return this.#up;
  }

  connect(): void {
    this.#up = true;
    for (const [from, to] of this.#ways) {
      to.station.submit(to.id, { type: 'message', message: from.station.status(from.id) });
    }
  }

  cut(): void {
    this.#up = false;
    for (const [end] of this.#ways) end.station.submit(end.id, { type: 'line-down' });
  }

  close(): void {
    for (const stop of this.#stops) stop();
  }
}
