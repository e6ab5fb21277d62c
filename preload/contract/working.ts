/** Working a section: the instrument, its checklist and the bell. */
import { z } from 'zod';
import { isDanger, SIGNALS, type Heard, type Signal } from '../../main/block/bell-code.ts';
import { BUTTONS, settingOf, type Button, type Control } from '../../main/block/controls.ts';
import type { Way } from '../../main/block/facts.ts';
import type { Indications } from '../../main/block/indications.ts';
import type { Step } from '../../main/procedures/checklists/procedure.ts';
import type { StepState } from '../../main/procedures/checklists/progress.ts';
import { entrySchema } from '../../main/procedures/entries.ts';
import type { ProcedureId } from '../../main/procedures/procedure-ids.ts';
import { sectionSchema, type Section } from '../../main/procedures/section.ts';
import { line } from '../../main/procedures/text.ts';
import { command, type Access } from './call.ts';

export const inSection = z.object({ section: sectionSchema.shape.id });

export const answersSchema = z.record(line(40), z.union([z.literal(''), line(500)]));

const buttons = z.array(z.enum(BUTTONS)).max(BUTTONS.length);

const setting = z
  .object({ type: z.literal('set'), control: line(20), position: line(20) })
  .transform(({ type, control, position }, context) => {
    const known = settingOf(control, position);
    if (!known) context.addIssue(`"${control}" has no position "${position}"`);
    return known ? { type, ...known } : z.NEVER;
  });

const operation = z.discriminatedUnion('type', [
  z.object({ type: z.literal('press'), buttons }),
  z.object({ type: z.literal('release'), buttons }),
  setting,
]);
export type Operation = z.output<typeof operation>;

/** No sign-in stands in the way of a danger signal, or of putting a signal to ON. */
function accessTo(done: Operation): Access {
  if (done.type !== 'set') {
    const ringsOnly = done.type === 'release' || done.buttons.every((button) => button === 'bell');
    return ringsOnly ? 'anyone' : 'sm';
  }
  return done.control === 'sm-key' || done.position === 'normal' ? 'anyone' : 'sm';
}

export const WORKING_CALLS = {
  'section.operate': command((input) => accessTo(input.operation), inSection.extend({ operation })),
  'section.enter': command('sm', inSection.extend({ entry: entrySchema })),
  'section.do-step': command(
    'sm',
    inSection.extend({
      step: line(200),
      answers: answersSchema,
    }),
  ),
  'section.signal': command(
    ({ signal }) => (isDanger(signal) ? 'anyone' : 'sm'),
    inSection.extend({ signal: z.enum(SIGNALS) }),
  ),
  'section.let-go': command('anyone', inSection),
};

/** The answer that says how many steps of a run were done. Without it, all were. */
export const STEPS_DONE = 'steps-done';

export interface CurrentStep extends Omit<Step, 'name' | 'on' | 'holds' | 'after' | 'moves'> {
  id: string;
  /** The words on the button that does it; null if it is not the SM's to do. */
  action: string | null;
  /** What it needs on the face. */
  needs: (Button | Control)[];
  /** Beside the instrument: the further steps that the same action records. */
  alsoRecords?: string[];
}

export interface ChecklistView {
  procedure: ProcedureId | null;
  title: string;
  steps: { text: string; turn: Step['turn']; state: StepState }[];
  current: CurrentStep;
  droppable: boolean;
}

export interface TrainView {
  number: string;
  way: Way;
  at: 'sender' | 'section' | 'stop-signal' | 'passing-home' | 'receiver';
  /** Wall times, between which it is drawn moving. */
  run: { enteredAt: number; dueAt: number } | null;
}

export interface SidingKeyView {
  /** Where it is, in words. */
  where: string;
  /** How it last travelled, and with whom. */
  sent: string | null;
  holdingUp: string | null;
}

export type Tone = 'rest' | 'clear' | 'danger' | 'caution';

export interface SectionView {
  section: Section;
  indications: Indications;
  /** The truth, whatever lamps happen to be lit. */
  state: { tone: Tone; short: string; says: string };
  train: TrainView | null;
  sidingKey: SidingKeyView | null;
  checklist: ChecklistView | null;
  /** The title of the checklist that has just ended. */
  finished: string | null;
  offered: { procedure: ProcedureId; name: string }[];
  bell: { beating: readonly number[]; lastHeard: Heard | null; applies: Signal[] };
  /** Wall time at which the cancellation timer ends. */
  cancelEndsAt: number | null;
  /** A step is being done for the SM. */
  busy: boolean;
}

export interface RegisterLine {
  seq: number;
  time: string;
  /** The neighbour's code; null for the whole station. */
  neighbour: string | null;
  train: string | null;
  text: string;
  ink: 'black' | 'red';
}

export interface WorkingViews {
  sections: SectionView[];
  lines: RegisterLine[];
}

export interface WorkingEvents {
  /** One stroke of this section's bell. */
  stroke: { section: string };
  /** A refusal, or a warning of something irregular. */
  told: { section: string; level: 'refused' | 'irregular'; says: string };
}
