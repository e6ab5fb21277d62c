import path from 'node:path';
import { openToRead } from '../../main/register/register.ts';
import { expect, test } from './support/fixtures.ts';

function dayOfTrain(data: string, train: string) {
  const register = openToRead(path.join(data, 'practice', 'register.sqlite'));
  const { day } = register.sql('SELECT day FROM entries WHERE train = ?').get(train);
  register.close();
  return day;
}

test('a newcomer sends and receives a train by mouse alone @electron', async ({ launch }) => {
  const app = await launch();
  await app.expectAccessible();
  await app.button('Practise').click();
  await app.button('60×').click();
  const west = app.section('Paschimpet');
  await west.button(/^Send a train/).click();
  await west.follow({ until: /departure time/ });
  await expect(west.state).toContainText('17225 is in the section, going to Paschimpet');
  await expect(west.shows('TRAIN ON LINE: red')).toBeVisible();
  await app.expectAccessible();
  await west.follow();
  await expect(west.state).toContainText('Line Closed');

  const east = app.section('Purvagiri');
  await east.callUp();
  await east.follow({ until: /tail lamp/ });
  await expect(east.state).toContainText('17226 has arrived');
  await east.follow();
  await expect(east.state).toContainText('Line Closed');

  await app.kill();
  const again = await launch();
  await again.open('Register');
  for (const [neighbour, train] of Object.entries({ Paschimpet: '17225', Purvagiri: '17226' })) {
    await again.button(neighbour).click();
    // The two trains may have run either side of midnight.
    await again.page.getByLabel('Day', { exact: true }).fill(dayOfTrain(again.data, train));
    const row = again.page.getByRole('row', { name: new RegExp(train) });
    await expect(row).toContainText(/(\d\d:\d\d.*){5}/);
  }
});

test('a train is sent and another received by keyboard alone @electron', async ({ launch }) => {
  const app = await launch();
  const { keyboard } = app.page;
  await app.tabTo('Practise');
  await keyboard.press('Enter');
  await app.tabTo('60×');
  await keyboard.press('Enter');
  await keyboard.press('F1');
  await expect(app.page.getByRole('dialog')).toContainText('BCB, while held');
  await app.expectAccessible();
  await keyboard.press('F2');
  await expect(app.page.getByRole('dialog')).toContainText('Train divided6 pause 3');
  await app.expectAccessible();
  await keyboard.press('Escape');
  await expect(app.page.getByRole('dialog')).toBeHidden();

  const west = app.section('Paschimpet');
  await keyboard.press('n');
  await keyboard.type('07002');
  await keyboard.press('Enter');
  await expect(west.step).toContainText('Panel lamp');
  await keyboard.down('p');
  await expect(west.shows('LINE CLOSED: white')).toBeVisible();
  await keyboard.up('p');
  await expect(west.shows('LINE CLOSED: dark')).toBeVisible();
  await keyboard.press('k');
  await keyboard.press('b');
  await west.follow({ by: 'keyboard', from: /ask Line Clear/, until: /holding BCB and TGT/ });
  await keyboard.press('b');
  await keyboard.down('b');
  await keyboard.down('t');
  await expect(west.shows('TRAIN GOING TO: green')).toBeVisible();
  await keyboard.up('t');
  await keyboard.up('b');
  await west.follow({ by: 'keyboard' });
  await expect(app.latestLines).toContainText('07002Section closed');

  const east = app.section('Purvagiri');
  await keyboard.press('2');
  await app.tabTo('Call up a train from Purvagiri');
  await keyboard.press('Enter');
  await east.follow({ by: 'keyboard' });
  await expect(app.latestLines).toContainText('17226Section closed');
});

test('one mouse latches two buttons, and a refusal says why', async ({ launch }) => {
  const app = await launch({ practice: true });
  const west = app.section('Paschimpet');
  await west.control('Last Stop Signal control').click();
  await expect(west.told).toContainText('does not hold Line Clear: obtain Train Going To first');
  await expect(west.shows('Last Stop Signal: red')).toBeVisible();
  await expect(west.control('Last Stop Signal control')).toBeChecked();
  await west.control('Last Stop Signal control').click();
  await west.control("SM's key").click();
  await west.button('TGT').click({ button: 'right' });
  await expect(west.button('TGT')).toHaveAttribute('aria-pressed', 'true');
  await west.button('BCB').click();
  await expect(west.state).toContainText('Train Going To');
  await expect(west.told).toContainText(
    'Irregular. Line Clear was taken on the instrument with no private number',
  );
  await west.button('TGT').click();
  await expect(west.button('TGT')).toHaveAttribute('aria-pressed', 'false');
});
