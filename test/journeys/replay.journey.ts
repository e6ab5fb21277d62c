import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from './support/fixtures.ts';

const DRILL = `
instrument podanur
siding X slip
X set sm-key in
Y set sm-key in
X ask 17225 passenger
Y grant
at 10:01:00
X beat 2 hold tgt
X release
Y beat 2
at 10:02:00
X hold sck
X set siding-key out
X release
X set siding-key points
X set siding-points set
X set lss reversed
at 10:03:00
train enters X
wait 25m
expect X alarm overdue on
`;

test('the past is dragged through, read-only, while a live alarm shows @electron', async ({
  launch,
  folder,
}) => {
  const drill = path.join(folder, 'overdue.drill');
  writeFileSync(drill, DRILL);
  execFileSync(process.execPath, ['out/main/cli.cjs', 'drill', drill, '--data', folder]);
  const app = await launch({ data: path.join(folder, 'X') });
  const { page } = app;
  await app.open('Register', 'Replay');
  await page.getByLabel('Date', { exact: true }).fill('2026-01-05');
  await page.getByLabel('From', { exact: true }).fill('10:00');
  await page.getByLabel('For', { exact: true }).selectOption('10');
  await app.button('Show').click();

  const replay = page.getByRole('region', { name: 'Replay', exact: true });
  const mark = replay.getByRole('heading', { name: /^Replay/ });
  const state = replay.getByRole('status', { name: 'State of the section' });
  const key = replay.getByRole('group', { name: 'Slip siding key' });
  const slider = replay.getByRole('slider', { name: 'Time replayed' });
  // The period shown at first also begins at 10:00, but is longer.
  await expect(slider).toHaveAttribute('max', '600');
  await expect(mark).toContainText('2026-01-05 10:00:00');
  await expect(mark).toContainText('Not live');
  await expect(state).toContainText('Line Closed');
  const face = (await replay.locator('.face').boundingBox())!;
  expect(face.height).toBeGreaterThan(3 * (await state.boundingBox())!.height);

  await slider.fill('90');
  await expect(state).toContainText('You hold Line Clear for 17225');
  await expect(key).toContainText('in the instrument');
  await slider.fill('150');
  await expect(key).toContainText('at the points');
  await expect(key.getByRole('button', { name: 'Instrument' })).toBeDisabled();

  const { x, y, width, height } = (await slider.boundingBox())!;
  await page.mouse.move(x + width / 4, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.8, y + height / 2, { steps: 8 });
  await page.mouse.up();
  await expect(replay.getByRole('img', { name: 'TRAIN ON LINE: red' })).toBeVisible();
  await expect(replay.locator('.train')).toHaveText('17225');
  await expect(replay.getByRole('switch', { name: "SM's key" })).toBeDisabled();
  await expect(app.alarms).toContainText('17225 is overdue');
  await app.expectAccessible();

  await app.button('Previous entry').click();
  await expect(mark).toContainText('10:03:00');
  await slider.fill('175');
  await expect(state).toContainText('Train Going To');
  await app.button('Play').click();
  await expect(state).toContainText('Train On Line');
});
