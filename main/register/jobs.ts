import type { JobTable } from '../jobs/job.ts';
import { backUp } from './backup.ts';
import { exportRegister } from './export.ts';
import { printedPaper, type Printing } from './print/printed-register.ts';
import { readFrom } from './reading.ts';
import { prepareRestore } from './restore.ts';
import { verify, type Witness } from './verify.ts';

type Report = (done: number) => void;

export const REGISTER_JOBS = {
  'register.verify': (input: { file: string; witnesses: Witness[] }, report: Report) =>
    verify(input.file, input.witnesses, report),
  'register.print': (input: Printing & { file: string }, report: Report) =>
    readFrom(input.file, (register) => printedPaper(register, input, report)),
  'register.export': exportRegister,
  'register.back-up': backUp,
  'register.prepare-restore': prepareRestore,
} satisfies JobTable;
