import path from 'node:path';
import type { Section } from '../../main/procedures/section.ts';
import { ADMINISTRATOR, setUpFolder, SM } from '../support/stations.ts';
import type { ConsolePage } from './support/console-page.ts';
import { expect, test } from './support/fixtures.ts';
import { LinkCard, pairOnScreen } from './support/link.ts';
import type { SectionColumn } from './support/section-column.ts';
import { signIn } from './support/staff.ts';

const [A, B, C] = [
  { name: 'Alipur', code: 'ALP' },
  { name: 'Belgaon', code: 'BLG' },
  { name: 'Chandni', code: 'CND' },
];
const QUICK_BELL = { pauseMs: 900, endMs: 1000 };

function station(place: typeof A, ...sides: [typeof A, Section['make']][]) {
  const sections = sides.map(([neighbour, make]) => ({
    neighbour,
    make,
    bell: QUICK_BELL,
    wayOfWorking: 'linked' as const,
    direction: neighbour.code < place.code ? ('up' as const) : ('down' as const),
  }));
  return { ...place, sections };
}

async function openLinkPage(app: ConsolePage) {
  await signIn(app, SM);
  await signIn(app, ADMINISTRATOR);
  await app.open('Set-up', 'Link');
}

/** Until the train is in the section, and the receiver is ready for it. */
async function despatch(train: string, sender: SectionColumn, receiver: SectionColumn) {
  await sender.send(train);
  await Promise.all([
    sender.follow({ until: /starts and enters the section/ }),
    receiver.follow({ until: /and enters the section/ }),
  ]);
  await sender.button('Enters the section').click();
  await expect(receiver.state).toContainText(`${train} is in the section`);
  await Promise.all([
    sender.follow({ until: /runs to/ }),
    receiver.follow({ until: /passes the Home/ }),
  ]);
}

async function arrive(sender: SectionColumn, receiver: SectionColumn) {
  await receiver.button('Arrives complete').click();
  await Promise.all([sender.follow(), receiver.follow()]);
  for (const end of [sender, receiver]) await expect(end.state).toContainText('Line Closed');
}

test('three consoles pair, pass a train, cross two and survive a power cut', async ({
  launch,
  folder,
}) => {
  const start = async (settings: ReturnType<typeof station>) => {
    const data = await setUpFolder(path.join(folder, settings.code), settings);
    const app = await launch({ data });
    await openLinkPage(app);
    return app;
  };
  const a = await start(station(A, [B, 'podanur']));
  let b = await start(station(B, [A, 'podanur'], [C, 'ufsbi']));
  const c = await start(station(C, [B, 'ufsbi']));
  await expect(a.alarms).toContainText('Not paired with Belgaon');
  await pairOnScreen(new LinkCard(b, A.name), new LinkCard(a, B.name), () => b.expectAccessible());
  await pairOnScreen(new LinkCard(c, B.name), new LinkCard(b, C.name));
  for (const app of [a, b, c]) await app.open('Block');
  await expect(b.latestLines).toContainText('Paired with Chandni');
  const [atA, atC] = [a.section(B.name), c.section(B.name)];

  // 17225 runs from A to C, and crosses 17226 at B, whose PC fails with both in their sections.
  await despatch('17225', atA, b.section(A.name));
  await despatch('17226', atC, b.section(C.name));
  await b.expectAccessible();
  await b.kill();
  for (const app of [a, c]) await expect(app.alarms).toContainText('is dead');
  await expect(atA.state).toContainText('17225 is in the section');
  b = await launch({ data: b.data });
  const [west, east] = [b.section(A.name), b.section(C.name)];
  await expect(west.state).toContainText('17225 is in the section, coming from Alipur');
  await expect(east.state).toContainText('17226 is in the section, coming from Chandni');
  for (const app of [a, c]) await expect(app.latestLines).toContainText(/dead.*working/);
  await arrive(atA, west);
  await arrive(atC, east);

  await despatch('17225', east, atC);
  await arrive(east, atC);
  await expect(c.latestLines).toContainText('17225Section closed');
});

test('two consoles pair, ring, and own up to a lost signal @electron', async ({
  launch,
  folder,
}) => {
  const [a, b] = await Promise.all(
    [station(A, [B, 'kyosan']), station(B, [A, 'kyosan'])].map(async (settings) =>
      launch({ data: await setUpFolder(path.join(folder, settings.code), settings) }),
    ),
  );
  for (const app of [a, b]) await openLinkPage(app);
  const card = new LinkCard(a, B.name);
  await pairOnScreen(card, new LinkCard(b, A.name));
  for (const app of [a, b]) await app.open('Block');
  const atA = a.section(B.name);
  await atA.control("SM's key").click();
  await atA.button('BCB').click();
  await expect(b.latestLines).toContainText('Call attention (1 beat) received');

  await b.kill();
  await expect(a.alarms).toContainText('is dead');
  await atA.button('BCB').click();
  await expect(a.alarms).toContainText('did not reach Belgaon');
  const again = await launch({ data: b.data });
  await expect(again.latestLines).toContainText('1 bell signal or message from Alipur did not');
  await expect(a.page.getByText('Check by telephone')).toBeVisible();
  await a.expectAccessible();
  await a.button('Noted').click();
  await expect(a.page.getByText('Check by telephone')).toBeHidden();

  await a.open('Set-up', 'Link');
  for (const dialog of ['Change address', 'Unpair']) {
    await card.button(dialog).click();
    await a.expectAccessible();
    await a.button(dialog === 'Unpair' ? 'Unpair this section' : 'Save').click();
  }
  await expect(card.state).toHaveText('Not paired');
  await expect(again.alarms).toContainText('is dead');
});
