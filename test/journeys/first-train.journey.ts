import { expect, test } from './support/fixtures.ts';

test('a newcomer sends and receives a train by mouse alone @electron', async ({ launch }) => {
  const app = await launch();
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
  await expect(again.latestLines).toContainText('17226Section closed');
});
