import { onTestFinished } from 'vitest';
import { startApp } from '../../main/console/start-up.ts';
import type { News, Views } from '../../preload/contract/index.ts';
import { scratchFolder } from './folders.ts';

/** A console with no window, and what its screen would be showing. */
export function startWatchedApp(folder = scratchFolder(), practice = true) {
  const app = startApp({ folder, practice });
  onTestFinished(() => app.close());
  const views = {} as Views;
  const events: Exclude<News, { views: unknown }>[] = [];
  const leave = app.subscribe((news) =>
    'views' in news ? Object.assign(views, news.views) : events.push(news),
  );
  return { app, views, events, leave };
}
