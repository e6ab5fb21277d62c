/** The `lineclear` command. Each command loads its own code only when it is run. */
import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { Refused } from '../station/refused.ts';
import { addPanelsCommands } from './panels.ts';
import { addRegisterCommands } from './register.ts';
import { addStaffCommands } from './staff.ts';
import type { StartOptions } from './start.ts';
import { addTimetableCommands } from './timetable.ts';

const program = new Command('lineclear')
  .description(manifest.description)
  .version(manifest.version)
  .enablePositionalOptions()
  .exitOverride()
  .showHelpAfterError('Try "lineclear --help".')
  .option('--data <dir>', "the station's data folder")
  .option('--browser', 'serve the console to a browser on this PC instead of opening a window')
  .option('--practice', 'go straight to the sample station, unless a real one is set up')
  .action(async (options: StartOptions) => (await import('./start.ts')).start(options));

program
  .command('drill')
  .description('run drill files; exit 0 if all hold, 1 if one fails, 2 if one cannot be read')
  .argument('<file...>')
  .option('--data <dir>', "keep the stations' data folders as DIR/X and DIR/Y")
  .action(async (files: string[], options: { data?: string }) => {
    process.exitCode = (await import('./drill.ts')).drill(files, options);
  });

addRegisterCommands(program);
addStaffCommands(program);
addTimetableCommands(program);
addPanelsCommands(program);

export async function runProgram(words: string[]): Promise<void> {
  try {
    await program.parseAsync(words, { from: 'user' });
  } catch (error) {
    const byCommander = error instanceof CommanderError;
    if (!byCommander)
      console.error(error instanceof Refused ? `lineclear: ${error.message}` : error);
    process.exitCode = byCommander && error.exitCode === 0 ? 0 : 2;
  }
}
