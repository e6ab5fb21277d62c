/** A whole console with simulated USB, on a clock that moves when it is told to. */
import { onTestFinished } from 'vitest';
import { SAMPLE_STATION, sampleSections } from '../../main/practice/sample-station.ts';
import type { Section } from '../../main/procedures/section.ts';
import type { RegisterEntry } from '../../main/register/entry.ts';
import { ManualClock } from '../../main/station/clock.ts';
import { PROFILE_FORMAT, type Contact, type Use } from '../../native/profile.ts';
import type { PanelContact } from '../../native/protocol.ts';
import type { Views } from '../../preload/contract/index.ts';
import { scratchFolder } from '../support/folders.ts';
import { PanelPlayer, type Player } from './devices.ts';
import { must, PanelSm } from './panel-sm.ts';
import { appOn, PAD, PANEL, SimulatedUsb } from './simulated-usb.ts';

export function bench(
  sections: (Partial<Section> & Pick<Section, 'make'>)[] = [{ make: 'podanur' }],
) {
  const clock = new ManualClock(Date.UTC(2026, 0, 5, 4));
  const usb = new SimulatedUsb();
  const folder = scratchFolder();
  const app = appOn(usb, folder, clock);
  const open = () =>
    app.open(folder, {
      settings: { ...SAMPLE_STATION, sections: sampleSections(sections) },
      realClock: clock,
    });
  open();
  onTestFinished(() => app.close());
  const told: string[] = [];

  async function pass(ms: number) {
    for (let left = ms; left > 0; left -= 100) {
      await new Promise(setImmediate);
      clock.advance(Math.min(left, 100));
    }
    await new Promise(setImmediate);
  }

  async function plug(player: Player, model: Parameters<SimulatedUsb['plug']>[1]) {
    const device = usb.plug(player, model);
    await must(app, 'panels.look', {});
    return device;
  }

  async function importProfile(device: string, content: string | Uint8Array, section = 'a') {
    const bytes = Buffer.from(content);
    const upload = app.files.hold('box.json', bytes.length);
    await app.files.append(upload, bytes);
    return app.call('panels.import', { section, device, upload });
  }

  return {
    app,
    usb,
    clock,
    open,
    pass,
    plug,
    told,
    importProfile,
    view: <Name extends keyof Views>(name: Name): Views[Name] => {
      return app.features.find(({ views }) => views?.[name])!.views![name]!() as Views[Name];
    },
    listen: () =>
      app.subscribe((news) => {
        if ('event' in news && news.event === 'told') told.push(news.value.says);
      }),
    end: (id = 'a') => app.need().station.state(id).end,
    entries: () => app.need().station.register.sql<RegisterEntry>('SELECT * FROM entries').all(),
    bindPanel: async (fitted?: PanelContact[], section = 'a', model = PANEL) => {
      const panel = new PanelPlayer(clock, fitted);
      await must(app, 'panels.bind', { section, device: await plug(panel, model) });
      await pass(300);
      return { panel, sm: new PanelSm(app, panel, pass) };
    },
  };
}

/** For a `PadPlayer`: the first contact is its button 0, and so on. */
export function padProfile(contacts: Contact[], use: Use = 'work') {
  return {
    ...PROFILE_FORMAT,
    name: 'Box',
    use,
    vendorId: PAD.vendorId,
    productId: PAD.productId,
    report: { id: null, bytes: 4 },
    contacts: Object.fromEntries(
      contacts.map((name, at) => [name, { byte: 2 + (at >> 3), bit: at & 7, inverted: false }]),
    ),
  };
}
