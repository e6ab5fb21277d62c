import { expect, test } from './support/fixtures.ts';

test('push button: Line Clear is cancelled only with a reason', async ({ launch }) => {
  const app = await launch({ practice: true });
  await app.button('60×').click();
  const west = app.section('Paschimpet');
  await west.send('17225');
  await west.follow({ until: /Take off the Last Stop Signal/ });
  await west.begin('Cancel Line Clear');
  await west.follow({ from: /Press Cancel/, answers: { Reason: 'Crew not ready' } });
  await expect(west.state).toContainText('Line Closed');
  await expect(app.latestLines).toContainText('Crew not ready');
  await expect(app.latestLines).toContainText('17225Line Clear cancelled');
});

test('Daido: a train is sent by turning the handle', async ({ launch }) => {
  const app = await launch({ practice: true });
  await app.fit({ instrument: 'Daido handle', controlled: true });
  await app.button('60×').click();
  const west = app.section('Paschimpet');
  await west.send('17225');
  const done = await west.follow({ until: /Turn the handle to Train Going To/ });
  await expect(west.shows('Galvanometer: deflected')).toBeVisible();
  await app.page.keyboard.press('ArrowLeft');
  await expect(west.state).toContainText('You hold Line Clear');
  done.push(...(await west.follow()));
  expect(done).toEqual(
    expect.arrayContaining(["Get the Controller's permission", 'Turn the handle to Line Closed']),
  );
  await expect(app.latestLines).toContainText('17225Section closed');
});

test('block panel: a shunt move goes out on the key and T/806', async ({ launch }) => {
  const app = await launch({ practice: true });
  await app.fit({ instrument: 'UFSBI block panel' });
  await app.button('60×').click();
  const west = app.section('Paschimpet');
  await west.begin('Shunt into the section');
  const answers = { 'In charge': 'P. Naik', Engine: '40123', moves: 'To line 2', Signals: 'S12' };
  await west.follow({ answers, until: /The section is occupied/ });
  await expect(west.state).toContainText('Your shunt key is out');
  await expect(west.button('Print T/806 No. 1')).toBeVisible();
  await app.expectAccessible();
  await west.follow();
  await expect(west.state).toContainText('Nobody holds the section');
});

test('a catch siding key goes to the points by hand, and back', async ({ launch }) => {
  const app = await launch({ practice: true });
  await app.fit({ instrument: 'SSBPAC(D) block panel', siding: 'Catch siding' });
  await app.button('60×').click();
  const west = app.section('Paschimpet');
  await west.callUp();
  await west.follow({ answers: { 'By hand': 'P. Naik' }, until: /Take off the Home/ });
  await expect(west.column).toContainText('by hand with P. Naik');
  await app.expectAccessible();
  await west.follow();
  await expect(west.state).toContainText('Line Closed');
});
