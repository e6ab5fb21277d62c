import { expect, type Page } from '@playwright/test';

interface Following {
  /** Waits for this step before doing anything. */
  from?: RegExp;
  /** Stops when the current step reads so. Otherwise, when the checklist is finished. */
  until?: RegExp;
  /** Typed in any field whose label has the key in it. */
  answers?: Record<string, string>;
  by?: 'mouse' | 'keyboard';
}

/** One section's instrument and checklist. */
export class SectionColumn {
  readonly page;
  readonly column;
  readonly state;
  readonly step;
  readonly told;

  constructor(page: Page, neighbour: string) {
    this.page = page;
    this.column = page.getByRole('region', { name: neighbour, exact: true });
    this.state = this.column.getByRole('status', { name: 'State of the section' });
    this.step = this.column.locator('.step-text');
    this.told = this.column.locator('.told');
  }

  button(name: string | RegExp) {
    return this.column.getByRole('button', { name, exact: true });
  }

  control(name: string) {
    return this.column.getByRole('switch', { name, exact: true });
  }

  /** A lamp, counter or buzzer, as "TRAIN ON LINE: red". */
  shows(name: string) {
    return this.column.getByRole('img', { name, exact: true });
  }

  async send(train: string) {
    await this.column.getByLabel('Train number').fill(train);
    await this.button(/^Send a train/).click();
    await expect(this.step).toBeVisible();
  }

  async callUp() {
    await this.button(/^Call up a train/).click();
    await expect(this.step).toBeVisible();
  }

  async begin(procedure: string | RegExp) {
    const title = () => this.column.locator('.checklist-title h3').allTextContents();
    const before = await title();
    await this.button('Procedures').click();
    await this.page.getByRole('dialog').getByRole('button', { name: procedure }).click();
    await expect.poll(title).not.toEqual(before);
  }

  /** Does each step as it becomes the SM's turn. Returns the steps that he did. */
  async follow({ from, until, answers = {}, by = 'mouse' }: Following = {}) {
    if (from) await expect(this.step).toHaveText(from);
    const done: string[] = [];
    for (let now = await this.#next(until); now !== 'stop'; now = await this.#next(until)) {
      for (const [label, answer] of Object.entries(answers)) {
        const field = this.column.locator('.current-step').getByLabel(label);
        if ((await field.count()) === 0) continue;
        const isList = await field.evaluate(({ tagName }) => tagName === 'SELECT');
        await (isList ? field.selectOption(answer) : field.fill(answer));
      }
      const seen = now;
      if (by === 'mouse') await this.column.locator('.current-step button.primary').click();
      else await this.page.keyboard.press('n');
      done.push(seen.text);
      await expect
        .poll(() => this.#look(), { intervals: [30], message: `"${seen.text}" is taken up` })
        .not.toEqual(seen);
    }
    return done;
  }

  #look() {
    return this.column.evaluate((column) => ({
      text: column.querySelector('.step-text')?.textContent ?? '',
      ready: !!column.querySelector('.current-step button.primary[aria-disabled="false"]'),
      finished: column.querySelector('.idle')?.textContent?.includes('Finished') ?? false,
    }));
  }

  async #next(until?: RegExp) {
    let now = await this.#look();
    const stops = () => (until ? until.test(now.text) : now.finished);
    const due = async () =>
      (now = await this.#look()).ready || stops() ? 'due' : `waiting at "${now.text}"`;
    await expect.poll(due, { intervals: [100], timeout: 90_000 }).toBe('due');
    return stops() ? 'stop' : now;
  }
}
