import type { ConsolePage } from './support/console-page.ts';
import { expect, test } from './support/fixtures.ts';

async function preview(app: ConsolePage, button: string | RegExp) {
  await app.button(button).click();
  return app.page.frameLocator('iframe[title="Print preview"]').locator('body');
}

const closePreview = (app: ConsolePage) => app.page.keyboard.press('Escape');

test('a failure, two trains on paper, and restoration', async ({ launch }) => {
  const app = await launch({ practice: true });
  await app.button('60×').click();
  const west = app.section('Paschimpet');
  await west.begin(/^Suspend block working/);
  await app.expectAccessible();
  await west.follow({
    answers: { Cause: 'Bell signals are unclear or absent', 'Who was told': 'ESM <b>Rao</b>' },
  });
  await expect(west.state).toContainText('Nobody holds the section');
  await expect(app.latestLines).toContainText(/Message MDYP\/\d\d\/1 sent/);

  for (const [index, train] of ['17225', '07002'].entries()) {
    await west.send(train);
    await west.follow({ until: /Repeat private number/ });
    const [pn] = /\d+/.exec(await west.step.innerText())!;
    await expect(west.state).toContainText(`You hold the section for ${train}`);
    await west.follow({ until: /loco pilot sign/, answers: { 'Signals to pass': 'S12' } });
    const ticket = await preview(app, `Print T/C 1425 No. ${index + 1}`);
    await expect(ticket).toContainText(
      `To the loco pilot of ${train} passenger Up: the line is clear, and you are authorised to go from Madhyapuram to Paschimpet.`,
    );
    await expect(ticket).toContainText(new RegExp(`Private number received ${pn} \\([a-z-]+\\)`));
    await expect(ticket).toContainText(`On T/A 1425 No. ${index + 1}, by Block telephone`);
    await expect(ticket).toContainText('Signals to pass at ON S12');
    await expect(ticket).toContainText(/Loco pilot's copy.*Station copy/s);
    await expect(ticket).not.toContainText('REPRINT');
    await closePreview(app);
    await west.follow({ until: /reports .* in complete/ });
    await west.follow();
    await expect(west.state).toContainText('Nobody holds the section');
  }

  await west.button('Restore block working').click();
  await west.follow({
    from: /certificate/,
    answers: { certificate: 'SI Devi, 42', 'Who was told': 'Control' },
  });
  await expect(west.state).toContainText('Line Closed');

  await app.open('Register', 'Failures, forms');
  const failures = app.page.getByRole('table', { name: 'Failure register' });
  await expect(failures).toContainText('Bell signals are unclear or absentESM <b>Rao</b>');
  await expect(app.page.getByRole('table', { name: 'Forms issued' }).getByRole('row')).toHaveCount(
    5,
  );
  await app.expectAccessible();
  const printed = await preview(app, 'Print the failure register');
  await expect(printed).toContainText(/on the certificate of SI Devi, 42\d+ min/);
  await expect(printed).toContainText('ESM <b>Rao</b>');
});
