/** How far through its steps a job is. */
import type { Job } from '../ledger.ts';
import type { Step } from './procedure.ts';

export type StepState = 'done' | 'skipped' | 'current' | 'ahead';

export function idOf(step: Step): string {
  return `${step.after ?? 'start'}/${step.name}`;
}

function lastMilestone(steps: readonly Step[], job: Job): number {
  return steps.findLastIndex((step) => step.milestone && job.done.includes(idOf(step)));
}

export function statesOf(steps: readonly Step[], job: Job): StepState[] {
  const reached = lastMilestone(steps, job);
  let found = false;
  return steps.map((step, index) => {
    if (job.done.includes(idOf(step))) return 'done';
    if (index < reached && !step.required) return 'skipped';
    const state = found ? 'ahead' : 'current';
    found = true;
    return state;
  });
}

export function currentStep(steps: readonly Step[], job: Job): Step | undefined {
  return steps[statesOf(steps, job).indexOf('current')];
}

/** The ids of the finished steps after one more fact. `job.marks` does not have its mark yet. */
export function doneAfter(steps: readonly Step[], job: Job, mark: string): string[] {
  const reached = lastMilestone(steps, job);
  return steps
    .filter((step, index) => {
      const wasDone = job.done.includes(idOf(step));
      if (index <= reached && !step.required) return wasDone;
      const begun = !step.after || job.marks.includes(step.after);
      if (step.on) return wasDone || (begun && step.on.includes(mark) && step.holds !== false);
      return (begun || step.after === mark) && step.holds === true;
    })
    .map(idOf);
}
