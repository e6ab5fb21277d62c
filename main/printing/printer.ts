import type { PrintQueue } from '../../preload/contract/printing.ts';

export interface PrintJob {
  /** Where the console serves the document. */
  address: string;
  title: string;
  landscape: boolean;
}

/** What Electron does with a paper. Each throws `Refused` when it fails. */
export interface Printer {
  queues(): Promise<PrintQueue[]>;
  /** `silent` if the system has not said that the job reached the printer. */
  print(job: PrintJob, queue: string): Promise<'sent' | 'silent'>;
  pdf(job: PrintJob): Promise<Uint8Array>;
}
