/** Electron's entry. An installed console has no Node beside it, so it runs the commands too. */
import { parseArgs } from 'node:util';
import { app } from 'electron';
import { openConsole } from './console.ts';

// Not strict, since Chromium's own switches come this way too.
const { values, positionals } = parseArgs({
  args: process.argv.slice(1),
  options: { data: { type: 'string' } },
  strict: false,
});

if (app.isPackaged && (positionals.length > 0 || values.help || values.version || values.browser)) {
  void import('./station.ts').then(({ runCommand }) => runCommand());
} else {
  openConsole(typeof values.data === 'string' ? values.data : undefined, values.practice === true);
}
