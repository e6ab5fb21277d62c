import type { PrintQueue } from '../../preload/contract/printing.ts';

export interface PrintJob {
  /** Where the console serves the document. */
  address: string;
  landscape: boolean;
}

/** What Electron does with a paper. Each throws `Refused` when it fails. */
export interface Printer {
  queues(): Promise<PrintQueue[]>;
  /** `silent` if the system never said whether it took the job. */
  print(job: PrintJob, queue: string): Promise<'sent' | 'silent'>;
  pdf(job: PrintJob): Promise<Uint8Array>;
}
