import type { Command } from 'commander';

export function addPanelsCommands(_program: Command): void {}
