/**
 * With JOURNEY_LAG=answers or news, the browser hears one of them late, as on a busy PC.
 * A screen or a journey that counts on either coming at once then fails every time.
 */
import type { BrowserContext } from '@playwright/test';

const LAG_MS = 400;

function delayAnswers(lagMs: number) {
  const fetch = window.fetch.bind(window);
  window.fetch = async (address, options) => {
    const response = await fetch(address, options);
    // These go in turn, so a late answer would stretch the beats of a bell signal.
    if (!(options?.body as string | undefined)?.includes('"section.operate"'))
      await new Promise((resolve) => setTimeout(resolve, lagMs));
    return response;
  };
}

function delayNews(lagMs: number) {
  window.EventSource = class extends EventSource {
    override addEventListener(type, listener) {
      super.addEventListener(type, (event) => setTimeout(() => listener(event), lagMs));
    }
  };
}

export async function slowDown(context: BrowserContext) {
  const lag = process.env.JOURNEY_LAG;
  if (!lag) return;
  const delay = { answers: delayAnswers, news: delayNews }[lag];
  if (!delay) throw new Error('JOURNEY_LAG is "answers" or "news".');
  await context.addInitScript(delay, LAG_MS);
}
