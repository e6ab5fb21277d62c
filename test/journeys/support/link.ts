/** Pairing two consoles through their Link pages, on loopback. */
import { expect } from '@playwright/test';
import { LOOPBACK } from '../../link/stations.ts';
import { freePort } from '../../support/ports.ts';
import type { ConsolePage } from './console-page.ts';

/** One section's card on the Link page. */
export class LinkCard {
  readonly card;
  readonly state;
  readonly code;

  constructor({ page }: ConsolePage, neighbour: string) {
    this.card = page.getByRole('region', { name: `Link to ${neighbour}` });
    this.state = this.card.getByRole('status', { name: 'State of the link' });
    this.code = this.card.getByLabel('Pairing code');
  }

  button(name: string) {
    return this.card.getByRole('button', { name, exact: true });
  }

  async begin(role: 'waits' | 'calls', port: number) {
    await this.card.getByLabel('This console').selectOption(role);
    if (role === 'waits') await this.card.getByLabel('Address of this PC').selectOption(LOOPBACK);
    else await this.card.getByLabel('Address of the other PC').fill(LOOPBACK);
    await this.card.getByLabel('Port').fill(String(port));
    await this.button('Begin pairing').click();
    await expect(this.button('Stop pairing')).toBeVisible();
  }
}

/** Both Link pages must be open, with an administrator signed in. */
export async function pairOnScreen(
  waiter: LinkCard,
  caller: LinkCard,
  whileComparing?: () => Promise<void>,
) {
  const port = await freePort();
  await waiter.begin('waits', port);
  await caller.begin('calls', port);
  await expect(waiter.code).toHaveText(/^\d{3} \d{3}$/);
  await expect(caller.code).toHaveText(await waiter.code.innerText());
  await whileComparing?.();
  for (const end of [waiter, caller]) await end.button('The codes are the same').click();
  for (const end of [waiter, caller]) await expect(end.state).toHaveText('Paired: line working');
}
