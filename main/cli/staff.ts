import type { Command } from 'commander';

export function addStaffCommands(program: Command): void {
  program
    .command('staff')
    .description("the station's staff")
    .command('recovery-code')
    .description('issue a new code for resetting a forgotten PIN; the console must be stopped')
    .option('--data <dir>', "the station's data folder")
    .action(async ({ data }: { data?: string }) => {
      const { issueRecoveryCode } = await import('../staff/last-resort.ts');
      console.log(await issueRecoveryCode(data));
    });
}
