import type { Printer } from '../printing/printer.ts';

export function desktopPrinter(): Printer {
  return {};
}
