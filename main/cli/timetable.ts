import type { Command } from 'commander';
import type { TimetableOptions } from '../timetable/command.ts';

const gather = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function addTimetableCommands(program: Command): void {
  program
    .command('timetable')
    .description("list a day's calls from a CSV, XLSX or GTFS file, or store it for a station")
    .argument('<file>')
    .option('--station <code>', 'the station to read, from a file that holds many')
    .option(
      '--date <day>',
      'list the calls that depart on this day, as YYYY-MM-DD (default: today)',
    )
    .option('--json', 'print a JSON array')
    .option('--column <field=heading>', 'map a column by hand, by heading or number', gather)
    .option('--header-line <line>', 'the line of the header, or 0 if there is none')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--encoding <name>', 'the encoding of text that is not Unicode')
    .option('--any-date', "go by the days of the week alone, whatever the timetable's dates")
    .option('--store', "make it the station's timetable")
    .option('--data <dir>', "with --store: the station's data folder")
    .option('--practice', "with --store: the folder's practice station")
    .option(
      '--section <place=neighbour>',
      'with --store: the section that leads to a place',
      gather,
    )
    .action(async (file: string, options: TimetableOptions) =>
      (await import('../timetable/command.ts')).timetableCommand(file, options),
    );
}
