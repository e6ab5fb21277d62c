import type { Command } from 'commander';

const commands = (): Promise<typeof import('../register/commands.ts')> =>
  import('../register/commands.ts');

export function addRegisterCommands(program: Command): void {
  const register = program
    .command('register')
    .description('verify, export, back up and restore the Train Signal Register');
  const command = (name: string, description: string): Command =>
    register
      .command(name)
      .description(description)
      .option('--data <dir>', "the station's data folder");

  command('verify', 'check every entry; exit 0 if all are sound, or 1 naming the first that is not')
    .option('--closing <entry:hash>', "check a printed page's closing hash as well")
    .action(async (options) => (await commands()).verifyCommand(options));

  command('export', 'write the entries as .csv or .xlsx, or the printed pages as .html')
    .requiredOption('--from <date>', 'the first day, as YYYY-MM-DD')
    .requiredOption('--to <date>', 'the last day')
    .requiredOption('--out <file>', 'its ending chooses the format')
    .action(async (options) => (await commands()).exportCommand(options));

  command('backup', 'copy the register, even while the console runs, and verify the copy')
    .option('--out <path>', "a new file, or a folder; otherwise the station's backup folder")
    .action(async (options) => (await commands()).backupCommand(options));

  command('restore', 'put a backup in place of the register, which is set aside and kept')
    .requiredOption('--from <file>', 'the backup')
    .action(async (options) => (await commands()).restoreCommand(options));
}
