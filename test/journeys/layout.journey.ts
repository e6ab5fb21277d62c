import { setUpFolder } from '../support/stations.ts';
import type { ConsolePage } from './support/console-page.ts';
import { expect, test } from './support/fixtures.ts';
import { signIn } from './support/staff.ts';

const JUNCTION = [
  { instrument: 'Daido handle', siding: 'Slip siding' },
  { instrument: 'UFSBI block panel', siding: 'Catch siding' },
  { instrument: 'SSBPAC(D) block panel' },
  { instrument: 'Kyosan push button', siding: 'Slip siding', controlled: true },
];

/** Whatever would have to be scrolled to, in ordinary work. */
function overflowing({ page }: ConsolePage) {
  return page
    .locator('html, .top-bar, .section, .section > header, .guide, .foot')
    .evaluateAll((parts) =>
      parts
        .filter(
          (part) =>
            part.scrollWidth > part.clientWidth + 1 || part.scrollHeight > part.clientHeight + 1,
        )
        .map(
          (part) =>
            `${part.closest('[data-section]')?.ariaLabel ?? ''} ${part.className || part.tagName}`,
        ),
    );
}

for (const count of [1, 2, 4]) {
  test(`${count} sections need no scrolling, on either monitor`, async ({ launch }) => {
    const app = await launch({ practice: true });
    await app.fit(...JUNCTION.slice(0, count));
    const neighbours = ['Paschimpet', 'Purvagiri', 'Uttarpalli', 'Dakshinur'].slice(0, count);
    for (const working of [false, true]) {
      if (working)
        for (const [index, name] of neighbours.entries())
          await app.section(name).send(`1722${index}`);
      for (const [width, height] of [
        [1366, 768],
        [1920, 1080],
      ]) {
        await app.page.setViewportSize({ width, height });
        expect(await overflowing(app), `at ${width} wide`).toEqual([]);
      }
    }
    await app.expectAccessible();
  });
}

test('a live station needs no scrolling as its SM takes charge', async ({ launch, folder }) => {
  const sections = [{ siding: 'slip' }, { make: 'daido', siding: 'catch' }] as const;
  const app = await launch({ data: await setUpFolder(folder, { sections: [...sections] }) });
  await signIn(app);
  await expect(app.section('Eastpur').button('Test passed')).toBeVisible();
  expect(await overflowing(app)).toEqual([]);
});

test('axe finds nothing on any page, by day or by night', async ({ launch }) => {
  const app = await launch({ practice: true });
  const buttonsIn = (name: string) =>
    app.page.getByRole('navigation', { name, exact: true }).getByRole('button');
  await app.section('Paschimpet').send('17225');
  let pages = 0;
  for (const theme of ['Day theme', 'Night theme']) {
    await app.button(theme).click();
    for (const group of await buttonsIn('Pages').allTextContents()) {
      await app.open(group);
      const names = await buttonsIn(group).allTextContents();
      for (const name of names.length > 0 ? names : [undefined]) {
        await app.open(group, name);
        await app.expectAccessible();
        pages += 1;
      }
    }
  }
  expect(pages).toBeGreaterThanOrEqual(2 * 20);
});
