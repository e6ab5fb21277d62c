/** Setting up, signing in and handing over, on screen. */
import { expect } from '@playwright/test';
import { ROLE_NAMES, ROLES } from '../../../preload/contract/people.ts';
import { ADMINISTRATOR, RELIEF, SM, testSettings } from '../../support/stations.ts';
import type { TestPerson, TestStation } from '../../support/stations.ts';
import type { ConsolePage } from './console-page.ts';

const exact = { exact: true };

/** Fills the set-up form, which must be open. */
export async function fillSetUp({ page }: ConsolePage, station: TestStation = {}) {
  const { sections, ...settings } = testSettings(station);
  await page.getByLabel('Station name').fill(settings.name);
  await page.getByLabel('Station code').fill(settings.code);
  await page.getByLabel('Time zone').fill(settings.zone);
  await page.getByLabel('Signalling').selectOption(settings.signalling);
  await page.getByLabel('Private numbers').selectOption(settings.privateNumbers);
  for (const [index, section] of sections.entries()) {
    if (index > 0) await page.getByRole('button', { name: 'Add a section' }).click();
    const fields = page.getByRole('group', { name: `Section ${index + 1}` });
    const type = (label: string, value: unknown) => fields.getByLabel(label).fill(String(value));
    await fields.getByLabel('Neighbour', exact).fill(section.neighbour.name);
    await type("Neighbour's code", section.neighbour.code);
    await fields.getByLabel('Trains sent there').selectOption(section.direction);
    await fields.getByLabel('Way of working', exact).selectOption(section.wayOfWorking);
    await fields.getByLabel('Instrument', exact).selectOption(section.make);
    await fields.getByLabel('Siding', exact).selectOption(section.siding ?? 'none');
    await type('Passenger running time', section.runningTimeS.passenger / 60);
    await type('Goods running time', section.runningTimeS.goods / 60);
    await type('Cancellation timer', section.cancelTimerS);
    await type('Bell: a pause', section.bell.pauseMs / 1000);
    await type('Bell: code ends', section.bell.endMs / 1000);
    await fields.getByLabel('Controlled section').setChecked(section.controlled);
    const evaluator = fields.getByLabel('Axle counter evaluator', exact);
    if (await evaluator.isVisible())
      await evaluator.selectOption(section.evaluator ? 'here' : 'there');
  }
  for (const [index, person] of (station.staff ?? [SM, RELIEF, ADMINISTRATOR]).entries()) {
    if (index > 0) await page.getByRole('button', { name: 'Add a person' }).click();
    const fields = page.getByRole('group', { name: `Person ${index + 1}` });
    await fields.getByLabel('Name').fill(person.name);
    for (const role of ROLES) {
      await fields.getByLabel(ROLE_NAMES[role]).setChecked(person.roles.includes(role));
    }
    await fields.getByLabel('PIN', exact).fill(person.pin);
    await fields.getByLabel('PIN again').fill(person.pin);
  }
}

/** Reads the recovery code that has just been issued, and puts it away. */
export async function noteRecoveryCode(app: ConsolePage) {
  const code = await app.page
    .getByRole('region', { name: 'Recovery code' })
    .locator('b')
    .innerText();
  await app.button('I have written it down').click();
  return code;
}

/** From the first run's screen. Nobody is on duty afterwards. Returns the recovery code. */
export async function setUpStation(app: ConsolePage, station: TestStation = {}) {
  await app.button('Set up this station').click();
  await fillSetUp(app, station);
  await app.button('Open the station').click();
  return noteRecoveryCode(app);
}

/** Leaves any refusal showing in the strip, which it returns. */
export async function trySignIn(
  app: ConsolePage,
  { name, pin, roles }: TestPerson,
  role = roles[0]!,
) {
  const strip = app.page.getByRole('region', { name: 'Sign in' });
  const bar = app.page.getByRole('banner');
  await expect(bar).toBeVisible();
  await app.settle();
  if (!(await strip.isVisible())) {
    const signOut = bar.getByRole('button', { name: /^Sign out/ });
    if (await signOut.isVisible()) await signOut.click();
    await bar.getByRole('button', { name: 'Sign in' }).click();
  }
  const label = `${name}, ${ROLE_NAMES[role].toLowerCase()}`;
  await strip.getByLabel('Name', exact).selectOption({ label });
  await strip.getByLabel('PIN').fill(pin);
  await strip.getByRole('button', { name: 'Sign in' }).click();
  return strip;
}

/** An SM comes on duty. An administrator or inspector signs in beside him. */
export async function signIn(app: ConsolePage, who: TestPerson = SM, role = who.roles[0]!) {
  await trySignIn(app, who, role);
  await expect(app.button(role === 'sm' ? 'Lock' : `Sign out ${who.name}`)).toBeVisible();
}

interface HandingOver {
  /** Typed for every counter that the console cannot read. */
  reading?: number;
  /** As the list words it, such as "Long delay". */
  exception?: string;
}

/** Ends on the Block page, with the instrument tests due. */
export async function handOver(
  app: ConsolePage,
  from: TestPerson = SM,
  to: TestPerson = RELIEF,
  { reading = 0, exception }: HandingOver = {},
) {
  const { page } = app;
  await app.open('Duty', 'Handover');
  const incoming = page.getByRole('group', { name: 'Taking over' });
  await incoming.getByLabel('Name', exact).selectOption({ label: to.name });
  for (const counter of await page.getByRole('spinbutton', { name: /counter/ }).all()) {
    await counter.fill(String(reading));
  }
  if (exception)
    await page.getByLabel('Why charge must pass now', exact).selectOption({ label: exception });
  if (to.pin) {
    await page.getByRole('group', { name: 'Handing over' }).getByLabel('PIN').fill(from.pin);
    await incoming.getByLabel('PIN').fill(to.pin);
  }
  await app.button('Sign and hand over').click();
  await expect(page.getByRole('banner')).toContainText(to.name);
}
