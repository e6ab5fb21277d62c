import { ADMINISTRATOR, SM } from '../support/stations.ts';
import { expect, test } from './support/fixtures.ts';
import { fillSetUp, noteRecoveryCode, signIn, trySignIn } from './support/staff.ts';

test('a station is set up on the first run, changed, and its lost PIN reset @electron', async ({
  launch,
}) => {
  const app = await launch();
  const { page } = app;
  await app.button('Set up this station').click();
  await fillSetUp(app, {
    code: 'WPR',
    sections: [{}, { make: 'ufsbi' }],
    staff: [SM, ADMINISTRATOR],
  });
  await app.button('Open the station').click();
  await expect(page.getByText('The code WPR is given twice')).toBeVisible();
  await app.expectAccessible();
  await page.getByLabel('Station code').fill('mpr');
  await app.button('Open the station').click();
  const code = await noteRecoveryCode(app);
  await expect(page.getByRole('banner')).toContainText('Midpur MPR');
  await expect(app.section('Eastpur').state).toContainText('Line Closed');
  await signIn(app, SM);

  await app.open('Set-up', 'Station');
  await app.button('Save the changes').click();
  await expect(page.getByText('This needs an administrator')).toBeVisible();
  const strip = await trySignIn(app, { ...ADMINISTRATOR, pin: '0000' });
  await expect(strip).toContainText('That is not the PIN of A. Khan');
  await app.expectAccessible();

  await app.button('Forgotten PIN').click();
  const forgotten = page.getByRole('region', { name: 'Forgotten PIN' });
  await forgotten.getByLabel('Name', { exact: true }).selectOption({ label: ADMINISTRATOR.name });
  await forgotten.getByLabel('Recovery code').fill(code);
  for (const field of await forgotten.getByLabel('New PIN').all()) await field.fill('5555');
  await app.button('Reset the PIN').click();
  await expect(app.notices).toContainText('The PIN is reset');
  await app.expectAccessible();
  expect(await noteRecoveryCode(app)).not.toBe(code);
  await signIn(app, { ...ADMINISTRATOR, pin: '5555' });

  await app.open('Set-up', 'Staff');
  await app.button('Add a person').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Name').fill('ఎస్. దేవి');
  for (const field of await dialog.getByLabel('PIN').all()) await field.fill('2468');
  await app.expectAccessible();
  await app.button('Add').click();
  await expect(page.getByRole('row', { name: /ఎస్. దేవి/ })).toContainText('Station master');

  await app.open('Set-up', 'Station');
  await page.getByRole('group', { name: 'Section 2' }).getByLabel('Goods running').fill('18');
  await page.getByRole('group', { name: 'Section 1' }).getByRole('button').click();
  await app.button('Save the changes').click();
  await expect(app.notices).toContainText('The set-up is changed');
  await app.open('Block');
  await expect(app.latestLines).toContainText('Section removed: neighbour: Westpur');
  await expect(app.latestLines).toContainText('12 min goods" to "12 min passenger, 18 min goods"');
  await expect(app.section('Westpur').column).toHaveCount(0);
});

test('someone who has practised sets up, and goes to practice and back', async ({ launch }) => {
  const app = await launch({ practice: true });
  const bar = app.page.getByRole('banner');
  await app.open('Set-up', 'Set up this station');
  await fillSetUp(app, { staff: [{ ...SM, roles: ['sm', 'administrator'] }] });
  await app.button('Open the station').click();
  await noteRecoveryCode(app);
  await app.open('Training', 'Practice');
  await app.button('Practise').click();
  await expect(app.notices).toContainText('Sign in first');
  await signIn(app, SM);
  await app.expectAccessible();
  await app.button('Practise').click();
  await expect(bar).toContainText('Practice · Sample SM');
  await app.button(/^Back to/).click();
  await expect(app.page.getByRole('region', { name: 'Sign in' })).toContainText('locked');
  await signIn(app, SM);
  await app.open('Block');
  await expect(app.latestLines).toContainText('Console back from practice');
});
