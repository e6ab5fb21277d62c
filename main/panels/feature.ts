import { writeFile } from 'node:fs/promises';
import type { Device, Usb } from '../../native/device.ts';
import { detailsOf } from '../../native/identity.ts';
import { NODE_HID } from '../../native/node-hid.ts';
import { isLineclearPanel } from '../../native/protocol.ts';
import { remedyFor } from '../../native/udev.ts';
import type { PANELS_CALLS } from '../../preload/contract/panels.ts';
import { WORKING_CALLS, type Operation } from '../../preload/contract/working.ts';
import type { App } from '../console/app.ts';
import type { Feature } from '../console/feature.ts';
import { SYSTEM_CLOCK, type Clock } from '../station/clock.ts';
import { Refused } from '../station/refused.ts';
import { inherit, type Binding } from './bindings.ts';
import type { BoundPanel } from './bound-panel.ts';
import { purposeIn } from './contacts.ts';
import { checkSuits, readProfile } from './profile-file.ts';
import { Rack } from './rack.ts';
import type { Bench } from './role.ts';
import { Wizard } from './wizard.ts';

/** A panel is no way round signing in. */
function permits({ features, publisher }: App, section: string, operation: Operation): boolean {
  const access = WORKING_CALLS['section.operate'].access({ section, operation });
  try {
    for (const { permit } of features) permit?.(access, 'section.operate');
    return true;
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    publisher.emit('told', { section, level: 'refused', says: error.message });
    return false;
  }
}

export function panelsFeature(
  app: App,
  usb: Usb = NODE_HID,
  clock: Clock = SYSTEM_CLOCK,
): Feature<typeof PANELS_CALLS> {
  const bench: Bench = {
    usb,
    clock,
    changed: () => app.refresh(),
    permits: (section, operation) => permits(app, section, operation),
  };
  let rack: Rack | null = null;
  let wizard: Wizard | null = null;
  let lastBindings: Binding[] = [];

  const panels = (): BoundPanel[] => [...(rack?.panels.values() ?? [])];
  const needRack = (): Rack => {
    app.need();
    return rack as Rack;
  };
  const needWizard = (): Wizard => {
    if (!wizard) throw new Refused('no-wizard', 'No board is being learnt: begin again.');
    return wizard;
  };
  const stopWizard = (): void => {
    void wizard?.close();
    wizard = null;
  };
  const freeBoard = (section: string, path: string): Device => {
    const device = needRack().free(section, path);
    if (!isLineclearPanel(device)) return device;
    throw new Refused('not-a-board', 'A Lineclear panel needs no profile: bind it as it is.');
  };

  return {
    handlers: {
      'panels.look': () => needRack().search(),
      'panels.bind': ({ section, device }) => {
        if (!isLineclearPanel(needRack().free(section, device))) {
          throw new Refused(
            'needs-profile',
            'This board needs a profile: learn one, or import it.',
          );
        }
        if (purposeIn(app.need().station.section(section)) === 'follow') {
          throw new Refused(
            'read-only',
            "Beside the railway's instrument the console drives nothing: use a board that is only read.",
          );
        }
        needRack().bind(section, device, null);
      },
      'panels.import': async ({ section, device, upload }) => {
        const profile = await readProfile(app.files.take(upload));
        checkSuits(profile, freeBoard(section, device), app.need().station.section(section));
        needRack().bind(section, device, profile);
      },
      'panels.unbind': ({ section }) => needRack().unbind(section),
      'panels.export': ({ section }) => {
        const { profile } = needRack().panel(section).binding;
        if (!profile) throw new Refused('no-profile', 'A Lineclear panel has no profile.');
        const name = `${profile.name.replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')}.profile.json`;
        return app.files.save(name, (to) => writeFile(to, `${JSON.stringify(profile, null, 2)}\n`));
      },
      'panels.test-lamps': ({ section }) => needRack().panel(section).testLamps(),
      'panels.learn': ({ section, device }) => {
        const board = freeBoard(section, device);
        stopWizard();
        wizard = new Wizard(app.need().station.section(section), board, bench);
      },
      'panels.learn-step': ({ step }) => needWizard().step(step),
      'panels.learn-save': ({ name }) => {
        const { section, device } = needWizard();
        needRack().bind(section.id, device.path, needWizard().profile(name));
        stopWizard();
      },
      'panels.learn-stop': stopWizard,
    },
    views: {
      panels: () => panels().map((panel) => panel.view()),
      devices: () =>
        rack?.found
          ? {
              failure: rack.found.failure,
              found: rack.found.devices.map((device) => ({
                path: device.path,
                name: device.name,
                details: detailsOf(device),
                isPanel: isLineclearPanel(device),
                section: needRack().sectionOf(device),
                remedy: device.denied ? remedyFor(device) : null,
              })),
            }
          : null,
      wizard: () => wizard?.view() ?? null,
    },
    alarms: () =>
      panels().flatMap((panel) =>
        panel.alarms().map((alarm) => ({ ...alarm, section: panel.section.id })),
      ),
    health: () =>
      panels().map((panel) => {
        const { state, says } = panel.status();
        return { name: `USB ${panel.section.neighbour.code}`, ok: state === 'working', says };
      }),
    attach: (desk) => {
      if (desk.practice) inherit(desk.station, lastBindings);
      rack = new Rack(desk, bench);
      return () => {
        lastBindings = panels().map(({ binding }) => binding);
        stopWizard();
        rack?.close();
        rack = null;
      };
    },
    screenLost: stopWizard,
  };
}
