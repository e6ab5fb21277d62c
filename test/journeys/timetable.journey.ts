import { writeFileSync } from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { practiceFolder } from '../../main/console/data-folder.ts';
import { Desk } from '../../main/console/desk.ts';
import { SAMPLE_STATION } from '../../main/practice/sample-station.ts';
import { exactTime } from '../../main/register/time.ts';
import { expect, test } from './support/fixtures.ts';
import { savePdf } from './support/paper.ts';
import { zoneAt } from './support/zone.ts';

const zone = zoneAt(10);

const inMinutes = (minutes: number) =>
  exactTime(Date.now() + minutes * 60_000, zone)
    .slice(0, 5)
    .replace(':', '.');

test('a timetable is mapped by hand and imported, and its train is sent and graphed @electron', async ({
  launch,
  folder,
}) => {
  const fileOf = (name: string, ...rows: string[]) => {
    const text = ['Working time table', '', 'Bandi;Name;From;Arr;Dep;To', ...rows].join('\r\n');
    writeFileSync(path.join(folder, name), iconv.encode(text, 'utf-16'));
    return path.join(folder, name);
  };
  const data = path.join(folder, 'data');
  new Desk(practiceFolder(data), { settings: { ...SAMPLE_STATION, zone } }).close();
  const app = await launch({ data });
  const { page } = app;
  const body = page.getByRole('region', { name: 'Import', exact: true });
  const importButton = body.getByRole('button', { name: 'Import', exact: true });
  const choose = async (file: string) => {
    await page.getByLabel(/^Timetable file/).setInputFiles(file);
    await expect(body.getByRole('alert')).toContainText(
      'no column is known to hold the train number',
    );
    await page.getByLabel('Train number', { exact: true }).selectOption('1: Bandi');
  };
  await app.button('60×').click();
  await app.button('Use the sample timetable').click();
  await app.open('Timetable', 'Import');

  await choose(fileOf('bad.csv', '7002;Special;;;9.75;EAST'));
  await expect(body.getByRole('alert')).toContainText('Line 4: departure "9.75" is not a time');
  await expect(importButton).toBeDisabled();
  await app.button('Cancel').click();
  await expect(body).toContainText('In use: Sample timetable');
  await app.expectAccessible();

  const [leaves, passes] = [inMinutes(4), inMinutes(10)];
  await choose(
    fileOf('good.csv', `7002;Special;;;${leaves};EAST`, `12918;Mail;EAST;${passes};${passes};WEST`),
  );
  await page.getByLabel(/^EAST/).selectOption('Purvagiri');
  await expect(page.getByLabel('12918 leaves by')).toHaveValue('a');
  await app.expectAccessible();
  await importButton.click();
  await expect(body).toContainText('In use: good.csv');

  await app.open('Timetable', 'Due trains');
  await expect(page.getByRole('row', { name: /^07002/ })).toContainText(
    '12918 (mail or express) goes before 07002 (public special)',
  );
  await app.expectAccessible();
  await app.open('Block');
  const due = page.getByRole('region', { name: 'Due trains' });
  await expect(due.getByRole('listitem').first()).toContainText(
    '07002here › PRVGAsk Line Clear now⇄ after 12918',
  );
  await app.expectAccessible();
  await due.getByRole('button', { name: 'Send 07002 to PRVG' }).click();
  const east = app.section('Purvagiri');
  await east.follow({ until: /departure time/ });
  await expect(east.state).toContainText('07002 is in the section');
  await expect(due).not.toContainText('here › PRVG');

  await app.open('Timetable', 'Train graph');
  await expect(page.getByRole('table')).toContainText('2 booked');
  await app.expectAccessible();
  await app.button('Print the day').click();
  const { pages } = await savePdf(app);
  expect(pages).toHaveLength(2);
  expect(pages[0]).toMatch(/Way of working: Practice.*Train graph for.*PSCT/s);
  expect(pages[1]).toContain(`07002 Special PRVG ${leaves.replace('.', ':')}`);
});
