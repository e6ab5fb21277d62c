/** The PC that the console runs on, unattended. */
import { z } from 'zod';
import { command, gives } from './call.ts';
import type { Saved } from './files.ts';

export interface AboutPc {
  version: string;
  runtime: string;
  folder: string;
  /** Null where the console cannot arrange it, as in a browser. */
  startsAtLogin: boolean | null;
}

export const PC_CALLS = {
  'pc.about': gives<AboutPc>()('anyone', z.object({})),
  'pc.start-at-login': command('administrator', z.object({ on: z.boolean() })),
  'pc.diagnostics': gives<Saved>()('staff', z.object({})),
};
