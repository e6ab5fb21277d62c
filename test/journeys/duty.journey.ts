import path from 'node:path';
import { ADMINISTRATOR, INSPECTOR, RELIEF, setUpFolder, SM } from '../support/stations.ts';
import { expect, test } from './support/fixtures.ts';
import { savePdf } from './support/paper.ts';
import { handOver, signIn } from './support/staff.ts';
import { zoneAt } from './support/zone.ts';

test('charge is handed over, tested, checked and inspected', async ({ launch, folder }) => {
  const data = await setUpFolder(path.join(folder, 'data'), { sections: [{}, { make: 'daido' }] });
  let app = await launch({ data });
  await signIn(app, SM);
  await app.button('Lock').click();
  await app.open('Duty', 'Handover');
  await app.expectAccessible();
  await handOver(app, SM, RELIEF, { reading: 412 });
  await expect(app.latestLines).toContainText('S1 counter 412, S2 counter 412');

  await app.kill();
  app = await launch({ data });
  const { page } = app;
  await expect(page.getByRole('banner')).toContainText(RELIEF.name);
  await app.section('Westpur').button('Test passed').click();
  const east = app.section('Eastpur');
  await east.button('Test failed').click();
  await east.column.getByLabel('What went wrong').fill('The galvanometer is dead');
  await app.expectAccessible();
  await east.button('Enter the failure').click();
  await expect(app.alarms).toContainText('Suspend block working');
  await expect(app.latestLines).toContainText('FAILED: The galvanometer is dead');

  await signIn(app, INSPECTOR);
  await app.open('Duty', 'Checks');
  await page.getByLabel('The station clock is', { exact: true }).selectOption({ label: 'Slow' });
  await page.getByLabel('By minutes').fill('2');
  await app.button('Enter the time check').click();
  await page.getByRole('region', { name: 'Daily check' }).getByLabel('PIN').fill(SM.pin);
  await app.button('Sign the daily check').click();
  await expect(page.getByRole('region', { name: 'Daily check' })).toContainText('Last by K. Rao');
  await app.button('Sign the register').click();
  await expect(page.getByRole('region', { name: 'Inspection' })).toContainText('Last by T. Iyer');
  await app.expectAccessible();

  await app.open('Duty', 'Private numbers');
  await app.button('Issue a paper sheet').click();
  const { text, pages } = await savePdf(app);
  expect(pages).toHaveLength(1);
  expect(text).toContain('Issued by T. Iyer');
  await app.open('Block');
  await expect(app.latestLines).toContainText('clock 2 min slow');
});

test('in practice, charge passes with a train in the section, and its PN is on the sheet', async ({
  launch,
}) => {
  const app = await launch({ practice: true });
  await app.button('60×').click();
  const east = app.section('Purvagiri');
  await east.callUp();
  await east.follow({ until: /tail lamp/ });
  const sample = (name: string) => ({ name, roles: [], pin: '' });
  await handOver(app, sample('Sample SM'), sample('Sample Relief'), { exception: 'Long delay' });
  await expect(app.latestLines).toContainText('17225 at the change of duty. Long delay');

  await app.open('Duty', 'Private numbers');
  const places = app.page.getByRole('list', { name: 'Sheet 1' }).getByRole('listitem');
  await expect(places.first()).toContainText(/^\d\d17225, PRVG/);
  await app.page.getByLabel('Reason').fill('Overheard');
  await app.button('Cancel it').click();
  await expect(places.nth(1)).toContainText('Cancelled: Overheard');
  await expect(places.nth(2)).toHaveText('··Next');
  await app.expectAccessible();
  await app.button('Print this sheet').click();
  const { text, pages } = await savePdf(app);
  expect(pages).toHaveLength(1);
  expect(text).toContain('17225, PRVG');
});

test('the time check is asked for once the station is past 16:00', async ({ launch, folder }) => {
  const app = await launch({ data: await setUpFolder(folder, { zone: zoneAt(10) }) });
  const prompt = app.page.getByRole('region', { name: 'Time check due' });
  await signIn(app, SM);
  await signIn(app, ADMINISTRATOR);
  await expect(prompt).toBeHidden();
  await app.open('Set-up', 'Station');
  await app.page.getByLabel('Time zone').fill(zoneAt(17));
  await app.button('Save the changes').click();
  await expect(prompt).toBeVisible();
  await app.open('Block');
  await app.expectAccessible();
  await app.button('The clock is correct').click();
  await expect(app.latestLines).toContainText('Time checked with Control: clock correct');
  await expect(prompt).toBeHidden();
});

test('a page that needs a sign-in follows it, without being opened again', async ({
  launch,
  folder,
}) => {
  const app = await launch({ data: await setUpFolder(folder) });
  const refusal = app.page.locator('.page-body').getByText(/Sign in first|locked/);
  await app.open('Register', 'Replay');
  await expect(refusal).toBeVisible();
  await signIn(app, SM);
  await expect(app.page.getByRole('slider', { name: 'Time replayed' })).toBeVisible();
  await app.button('Lock').click();
  await expect(refusal).toBeVisible();
});
