import { ADMINISTRATOR, RELIEF, SM } from '../support/stations.ts';
import { expect, test } from './support/fixtures.ts';
import { handOver, setUpStation, signIn } from './support/staff.ts';

test('a station is set up on the first run, and changes hands @electron', async ({ launch }) => {
  const app = await launch();
  await setUpStation(app, { sections: [{}, { make: 'daido' }] });
  await signIn(app, SM);
  await handOver(app, SM, RELIEF, { reading: 412 });
  await expect(app.latestLines).toContainText('S1 counter 412, S2 counter 412');
  await signIn(app, ADMINISTRATOR);
  await expect(app.page.getByRole('banner')).toContainText(RELIEF.name);
});
