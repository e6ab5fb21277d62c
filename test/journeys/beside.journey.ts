import type { ConsolePage } from './support/console-page.ts';
import { expect, test } from './support/fixtures.ts';
import { savePdf } from './support/paper.ts';
import type { SectionColumn } from './support/section-column.ts';
import { setUpStation, signIn } from './support/staff.ts';

/** Counts every click and key that reaches the page, other than typing in a field. */
async function countActions({ page }: ConsolePage) {
  await page.evaluate(() => {
    const counted = window as unknown as { actions: number };
    counted.actions = 0;
    addEventListener('pointerdown', () => (counted.actions += 1), true);
    const onKey = ({ key, target }: KeyboardEvent) => {
      if (key === 'Enter' || !(target instanceof HTMLInputElement)) counted.actions += 1;
    };
    addEventListener('keydown', onKey, true);
  });
  return () =>
    page.evaluate(() => {
      const counted = window as unknown as { actions: number };
      const { actions } = counted;
      counted.actions = 0;
      return actions;
    });
}

/** With the keyboard alone: N records a run, and Enter one that asks for the private number. */
async function recordByKeys({ page, column, step }: SectionColumn, pn: string) {
  while (await step.isVisible()) {
    const before = await column.locator('.current-step').innerText();
    const field = column.locator('.current-step input[name=pn]');
    if (await field.isVisible()) {
      await expect(field).toBeFocused();
      await page.keyboard.type(`${pn}\n`);
    } else await page.keyboard.press('n');
    await expect
      .poll(() => column.locator('.current-step').allInnerTexts(), { intervals: [30] })
      .not.toEqual([before]);
  }
}

test('beside the instrument, from set-up to a printed page @electron', async ({ launch }, info) => {
  const app = await launch();
  const { page } = app;
  await setUpStation(app, { privateNumbers: 'paper', sections: [{}, { make: 'daido' }] });
  await signIn(app);
  const west = app.section('Westpur');
  const east = app.section('Eastpur');
  const actions = await countActions(app);

  await west.send('17225');
  await west.follow({ until: /SM's key/ });
  await expect(west.column.getByRole('group', { name: /Also records/ })).toContainText(
    'Westpur grants it with a private number',
  );
  await app.expectAccessible();
  await west.follow({ answers: { 'Private number received': '47' } });
  const sending = await actions();
  await expect(west.state).toContainText('Line Closed');

  await page.keyboard.press('2');
  await page.keyboard.press('e');
  await page.keyboard.type('12704\n');
  await expect(east.step).toContainText('Grant Line Clear for 12704');
  await recordByKeys(east, '58');
  const receiving = await actions();
  await expect(east.state).toContainText('Line Closed');

  info.annotations.push({ type: 'actions', description: `${sending} sent, ${receiving} received` });
  console.log(`Actions beside the instrument: ${sending} to send, ${receiving} to receive`);
  for (const count of [sending, receiving]) {
    expect(count).toBeGreaterThan(3);
    expect(count).toBeLessThanOrEqual(10);
  }

  await west.button('Bell heard, or other').click();
  await expect(app.button('Train entered from here')).toBeVisible();
  await app.expectAccessible();
  await app.button('Train entered from here').click();
  await expect(west.told).toContainText('A train entered the section without Line Clear');
  await expect(west.shows('TRAIN ON LINE: red')).toBeVisible();
  await expect(app.alarms).toContainText('no Line Clear');

  await west.button('Correct a slip').click();
  await page.getByLabel('Reason').fill('Clicked in error');
  await app.expectAccessible();
  await app.button('Strike out this action').click();
  await expect(west.state).toContainText('Nobody holds the section');
  await expect(page.getByText('Send nothing in')).toBeHidden();

  await app.open('Register', 'Pages');
  await app.button('Print').click();
  const { text } = await savePdf(app);
  expect(text).toContain('Beside the instrument');
  expect(text).toMatch(/17225.* 47 /);
  expect(text).toContain('Clicked in error');
});
