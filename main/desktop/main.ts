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

async function runCommand(): Promise<void> {
  const { runProgram } = await import('../cli/program.ts');
  await runProgram(process.argv.slice(1).filter((word) => word !== '--no-sandbox'));
  process.stdout.write('', () => app.exit(Number(process.exitCode ?? 0)));
}

if (app.isPackaged && (positionals.length > 0 || values.help || values.version || values.browser)) {
  void runCommand();
} else {
  openConsole(typeof values.data === 'string' ? values.data : undefined, values.practice === true);
}
