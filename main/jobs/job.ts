/** Long work, run off the thread that rings the bells. Its input and result are plain data. */
export type Job = (input: never, report: (done: number) => void) => unknown;
export type JobTable = Record<string, Job>;

export type JobNews =
  | { done: number }
  | { result: unknown }
  /** `code` is null for a fault that nobody expected. */
  | { code: string | null; says: string };
