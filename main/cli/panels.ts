import type { Command } from 'commander';

export function addPanelsCommands(program: Command): void {
  program
    .command('panels')
    .description('list the USB devices that could be panels')
    .option('--udev', 'print a udev rule for Lineclear panels and the boards now plugged in')
    .action(async (options: { udev?: boolean }) => {
      process.stdout.write(await (await import('../panels/listing.ts')).listing(options));
    });
}
