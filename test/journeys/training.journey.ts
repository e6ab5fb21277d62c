import { writeFileSync } from 'node:fs';
import path from 'node:path';
import type { ConsolePage } from './support/console-page.ts';
import { expect, test } from './support/fixtures.ts';
import { savePdf } from './support/paper.ts';

async function start(app: ConsolePage, choices: Record<string, string>) {
  await app.page.getByLabel('Trainee').fill('R. Kumar');
  for (const [label, value] of Object.entries(choices))
    await app.page.getByLabel(label, { exact: true }).selectOption(value);
  await app.button('Start the exercise').click();
  await expect(app.page.getByRole('region', { name: 'Exercise in hand' })).toBeVisible();
}

const debriefOf = ({ page }: ConsolePage) => page.getByRole('article', { name: 'Debrief' });

test("an instructor's own exercise is passed as a test, by hand @electron", async ({
  launch,
  folder,
}) => {
  const app = await launch({ practice: true });
  const { page } = app;
  await app.button('60×').click();
  await app.open('Training', 'Exercises');
  const file = path.join(folder, 'short.drill');
  const drill = 'exercise "A short run"\ninstrument ufsbi\nrunning-time 2m\n';
  writeFileSync(file, `${drill}X fly`);
  await page.getByLabel('Add an exercise').setInputFiles(file);
  await expect(page.getByText('short.drill was not added: line 4')).toBeVisible();
  writeFileSync(file, `${drill}X begin despatch 17225 passenger\nwork\nexpect Y block closed`);
  await page.getByLabel('Add an exercise').setInputFiles(file);
  await expect(page.getByRole('heading', { name: 'A short run' })).toBeVisible();
  await app.expectAccessible();
  await start(app, { 'Your end': 'X', 'Taken as': 'test' });

  const section = app.section('Station Y');
  const heard = (text: string) => expect(app.latestLines).toContainText(text, { timeout: 30_000 });
  const say = async (words: RegExp) => {
    const choice = section.column.getByLabel('Say by telephone');
    const label = await choice.getByRole('option', { name: words }).textContent();
    await choice.selectOption({ label: label! });
    await section.button('Say it').click();
  };
  await expect(section.step).toHaveCount(0);
  await app.expectAccessible();
  await page.keyboard.press('k');
  await page.keyboard.press('b');
  await heard('Call attention: acknowledgement received');
  await say(/^Ask Line Clear for 17225/);
  await expect(section.column).toContainText('Line Clear granted by telephone');
  await say(/^Repeat/);
  await heard('repeated back');
  await section.column.getByRole('heading', { name: 'Station Y' }).click();
  await page.keyboard.down('t');
  await page.keyboard.down('b');
  await expect(section.state).toContainText('You hold Line Clear');
  await page.keyboard.up('b');
  await page.keyboard.up('t');
  await page.keyboard.press('s');
  await expect(section.state).toContainText('is in the section', { timeout: 30_000 });
  await page.keyboard.press('a');
  await page.keyboard.press('s');
  await heard('Train arrived complete');
  await page.keyboard.press('a');

  await expect(debriefOf(app)).toContainText('A short runPassed', { timeout: 30_000 });
  await expect(debriefOf(app)).toContainText('No slips');
  await app.button('Leave').click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Madhyapuram');
});

test('an exercise is failed for putting the Home back under the train', async ({ launch }) => {
  const app = await launch({ practice: true });
  await app.button('60×').click();
  await app.open('Training', 'Exercises');
  await start(app, { Instrument: 'podanur', 'Your end': 'Y' });

  const section = app.section('Station X');
  await section.follow({ until: /Take off the Home/ });
  // The train takes 30 s to pass the Home, which must be long enough on the busiest PC.
  await app.button('20×').click();
  await section.follow({ until: /runs in and passes the Home/ });
  const clock = app.page.getByRole('timer', { name: 'Station time' });
  await expect(clock).toHaveText(/^10:0[6-9]/);
  await app.button('5×').click();
  await expect
    .poll(() => section.step.textContent(), { intervals: [100], timeout: 90_000 })
    .toContain('The last vehicle');
  await app.page.keyboard.press('h');
  await expect(app.alarms).toContainText('No arrival buzzer', { timeout: 30_000 });
  await app.button('End and debrief').click();

  const debrief = debriefOf(app);
  await expect(debrief).toContainText('Not passed');
  const slip = debrief.getByRole('row', { name: /Home control was not reversed/ });
  await expect(slip).toContainText(/^10:\d\d:\d\d.*BWM 3\.4serious$/);
  await app.expectAccessible();
  await app.button('Print the debrief').click();
  const { text } = await savePdf(app);
  expect(text).toMatch(/R\. Kumar[^]*Not passed[^]*10:\d\d:\d\d No arrival buzzer.*BWM 3\.4/);
  expect(text).toContain('Way of working: Practice');
});

test("a shift's trains come when due, and the instructor cuts and mends a line", async ({
  launch,
}) => {
  const app = await launch({ practice: true });
  const { page } = app;
  await app.button('60×').click();
  await app.open('Training', 'Whole shift');
  await page.getByLabel('Trainee').fill('R. Kumar');
  await page.getByLabel('From', { exact: true }).fill('06:40');
  await app.expectAccessible();
  await app.button('Start the shift').click();
  await expect(app.latestLines).toContainText('Call attention', { timeout: 60_000 });
  // It was booked to leave before the shift began.
  await expect(page.getByText('57905')).toHaveCount(0);

  await app.button('Faults').click();
  await app.expectAccessible();
  await app.button(/^Dead line/).click();
  await expect(app.alarms).toContainText('line to the other instrument is dead');
  await app.button('Faults').click();
  await app.button(/^Mend the line/).click();
  await expect(page.getByText('line to the other instrument is dead')).toHaveCount(0);

  await app.button('End and debrief').click();
  await expect(debriefOf(app).getByRole('table', { name: 'Trains' })).toContainText('Not run');
  await expect(debriefOf(app)).toContainText('Paschimpet: Dead line');
});
