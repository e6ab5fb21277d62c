import type { Printer } from '../printing/printer.ts';

/** What Electron can do for the console. A browser does these things for itself. */
export interface Desktop {
  /** Null if the user says no. */
  chooseSavePath(name: string): Promise<string | null>;
  chooseFolder(): Promise<string | null>;
  /** Starting the console when this user logs in. */
  login: { isOn(): boolean; set(on: boolean): void };
  printer: Printer;
}

/** Something that the screen fetches by address. */
export interface Resource {
  type: string;
  body: string | { file: string };
  /** Added to, or in place of, the usual ones. */
  headers?: Record<string, string>;
}
