import { AxeBuilder } from '@axe-core/playwright';
import { expect } from '@playwright/test';
import type { Running } from './launch.ts';
import { SectionColumn } from './section-column.ts';

export class ConsolePage {
  readonly page;
  readonly electron;
  readonly kill;
  readonly data;
  readonly alarms;
  readonly notices;
  readonly latestLines;

  constructor({ page, electron, kill }: Running, data: string) {
    this.page = page;
    this.electron = electron;
    this.kill = kill;
    this.data = data;
    this.alarms = page.getByRole('alert', { name: 'Alarms' });
    this.notices = page.getByRole('status', { name: 'Notices' });
    this.latestLines = page.getByRole('region', { name: 'Latest register entries' });
  }

  section(neighbour: string) {
    return new SectionColumn(this.page, neighbour);
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true });
  }

  /** Reaches a button by Tab alone. */
  async tabTo(name: string) {
    const target = this.button(name);
    await expect(target).toBeVisible();
    for (let tabs = 0; tabs < 100; tabs += 1) {
      if (await target.evaluate((button) => button === document.activeElement)) return;
      await this.page.keyboard.press('Tab');
    }
    throw new Error(`Tab never reaches "${name}".`);
  }

  /** A form's answer may still close a strip or turn the page, after its effect has shown. */
  async settle() {
    await expect(this.page.locator('body[data-sending]')).toHaveCount(0);
  }

  async open(group: string, page?: string) {
    await this.settle();
    const within = (name: string) => this.page.getByRole('navigation', { name, exact: true });
    await within('Pages').getByRole('button', { name: group, exact: true }).click();
    if (page && (await within(group).count()) > 0) {
      await within(group).getByRole('button', { name: page, exact: true }).click();
    }
  }

  /** Fits practice sections, each named as the lists on screen name it. */
  async fit(...sections: { instrument: string; siding?: string; controlled?: boolean }[]) {
    await this.open('Set-up', 'Instruments');
    await this.page.getByLabel('Sections', { exact: true }).selectOption(String(sections.length));
    for (const [index, { instrument, siding = 'None', controlled = false }] of sections.entries()) {
      const fields = this.page.getByRole('group', { name: `Section ${index + 1}` });
      await fields.getByLabel('Instrument').selectOption({ label: instrument });
      await fields.getByLabel('Siding').selectOption({ label: siding });
      await fields.getByLabel('Controlled section').setChecked(controlled);
    }
    await this.button('Fit these instruments').click();
    await expect(this.latestLines).toBeVisible();
  }

  async expectAccessible() {
    await this.settle();
    const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze();
    expect(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
    ).toEqual([]);
  }
}
