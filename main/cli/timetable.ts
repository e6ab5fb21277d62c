import type { Command } from 'commander';

export function addTimetableCommands(_program: Command): void {}
