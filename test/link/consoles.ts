/** Real consoles with real registers, joined on loopback. */
import { expect, onTestFinished, vi } from 'vitest';
import { App } from '../../main/console/app.ts';
import { headerFeature } from '../../main/console/header.ts';
import { linkFeature } from '../../main/link/feature.ts';
import type { Section, StationSettings } from '../../main/procedures/section.ts';
import type { Endpoint } from '../../preload/contract/link.ts';
import { scratchFolder } from '../support/folders.ts';
import { linkedStation, LOOPBACK } from './stations.ts';

export const until = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

export class TestConsole {
  readonly folder = scratchFolder();
  readonly app = new App(this.folder, null, [headerFeature, linkFeature]);

  constructor(settings: StationSettings) {
    this.app.open(this.folder, { settings });
    onTestFinished(() => this.app.close());
  }

  get station() {
    return this.app.need().station;
  }

  link(section: string) {
    return this.app.features[1]!.views!.links!().find((each) => each.section === section)!;
  }

  alarms() {
    return this.app.features[0]!.views!.alarms!().map(({ code }) => code);
  }

  entries(kind: string) {
    return this.station.register.latest(10_000).filter((entry) => entry.kind === kind);
  }

  async call(name: string, input: object) {
    expect(await this.app.call(name, input)).toEqual({ ok: true });
  }

  begin(section: string, role: Endpoint['role'], port: number) {
    return this.call('link.pair', { section, endpoint: { role, host: LOOPBACK, port } });
  }

  confirm(section: string) {
    return this.call('link.compare', { section, code: this.link(section).code, same: true });
  }

  reaches(section: string, state: string) {
    return until(() => expect(this.link(section).state).toBe(state));
  }

  refuses(section: string, says: RegExp) {
    return until(() => expect(this.link(section).refusal?.says).toMatch(says));
  }
}

/** AAA and BBB. Each names its section after the other. */
export function twoConsoles(atB: Partial<Section> = {}) {
  return {
    a: new TestConsole(linkedStation('AAA', { BBB: {} })),
    b: new TestConsole(linkedStation('BBB', { AAA: atB, CCC: {} })),
  };
}

/** The caller calls `via`, if something stands between them. */
export async function pair(waiter: TestConsole, caller: TestConsole, port: number, via = port) {
  const ends = [
    [waiter, caller.station.settings.code.toLowerCase()],
    [caller, waiter.station.settings.code.toLowerCase()],
  ] as const;
  await waiter.begin(ends[0][1], 'waits', port);
  await caller.begin(ends[1][1], 'calls', via);
  for (const [end, id] of ends) await end.reaches(id, 'comparing');
  for (const [end, id] of ends) await end.confirm(id);
  for (const [end, id] of ends) await end.reaches(id, 'working');
}
