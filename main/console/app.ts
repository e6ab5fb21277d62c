import type { Outcome } from '../../preload/contract/call.ts';
import type { Progress } from '../../preload/contract/header.ts';
import type { News } from '../../preload/contract/index.ts';
import { Refused } from '../station/refused.ts';
import { Desk, type DeskOptions } from './desk.ts';
import type { Feature, FeatureMaker } from './feature.ts';
import { Files } from './files.ts';
import { Gate } from './gate.ts';
import type { Desktop, Resource } from './host.ts';
import { screenFile } from './screen-files.ts';
import { Publisher } from './publisher.ts';

/** The console without its window: what Electron and the browser both serve. */
export class App {
  /** The data folder. */
  readonly folder: string;
  readonly desktop: Desktop | null;
  readonly files: Files;
  readonly features: readonly Feature[];
  readonly publisher = new Publisher();
  readonly progress = new Map<number, Progress>();
  /** Null until a station is set up or practice is chosen. */
  desk: Desk | null = null;

  readonly #gate: Gate;
  #detach: (() => void)[] = [];
  #tasks = 0;

  constructor(folder: string, desktop: Desktop | null, makers: readonly FeatureMaker[]) {
    this.folder = folder;
    this.desktop = desktop;
    this.files = new Files(desktop);
    this.features = makers.map((make) => make(this));
    for (const { views = {} } of this.features) this.publisher.add(views);
    this.#gate = new Gate(this.features);
  }

  /** The open station, for a handler that needs one. */
  need(): Desk {
    if (!this.desk) throw new Refused('no-station', 'No station is open: practise, or set one up.');
    return this.desk;
  }

  /** Closes the station that is open, and opens the one in this folder. */
  open(folder: string, options?: DeskOptions): Desk {
    this.shut();
    const desk = (this.desk = new Desk(folder, options));
    const refresh = (): void => this.publisher.refreshLampsFirst();
    this.#detach = [
      desk.station.stepped.add(refresh),
      desk.station.written.add(refresh),
      ...this.features.flatMap(({ attach }) => attach?.(desk) ?? []),
    ];
    return desk;
  }

  shut(): void {
    for (const detach of this.#detach.splice(0).reverse()) detach();
    this.desk?.close();
    this.desk = null;
    this.refresh();
  }

  /** Call it when a view may have changed other than by a step, an entry or a call. */
  refresh(): void {
    this.publisher.refresh();
  }

  /** Shows long work on screen for as long as it lasts. */
  async withProgress<Result>(
    what: string,
    work: (report: (done: number) => void) => Promise<Result>,
  ): Promise<Result> {
    const id = (this.#tasks += 1);
    const report = (done: number): void => {
      if (this.progress.has(id)) this.progress.set(id, { id, what, done });
      this.refresh();
    };
    this.progress.set(id, { id, what, done: 0 });
    try {
      this.refresh();
      return await work(report);
    } finally {
      this.progress.delete(id);
      this.refresh();
    }
  }

  /** The screen has the new views before it has the outcome. */
  async call(name: unknown, input: unknown): Promise<Outcome> {
    const outcome = await this.#gate.pass(name, input);
    this.publisher.flush();
    return outcome;
  }

  subscribe(screen: (news: News) => void): () => void {
    const leave = this.publisher.subscribe(screen);
    return () => {
      leave();
      if (!this.publisher.watched) for (const { screenLost } of this.features) screenLost?.();
    };
  }

  /** `address` has no leading slash. */
  resource(address: string): Resource | null {
    for (const { resource } of this.features) {
      const found = resource?.(address);
      if (found) return found;
    }
    return screenFile(address);
  }

  close(): void {
    this.publisher.close();
    this.shut();
    for (const { close } of this.features) close?.();
  }
}
