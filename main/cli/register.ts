import type { Command } from 'commander';

export function addRegisterCommands(_program: Command): void {}
