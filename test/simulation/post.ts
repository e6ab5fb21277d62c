import type { SectionInput } from '../../main/station/section-state.ts';
import { Listeners } from '../../main/station/listeners.ts';
import type { Stepped } from '../../main/station/station.ts';
import type { Pc } from './pc.ts';

/** One end of one section, through all its PC's restarts. A section has one id at both ends. */
export class Post {
  readonly pc;
  readonly id;
  readonly code;
  readonly section;
  readonly stepped = new Listeners<Stepped>();
  /** The entries typed from the telephone, each as the seq before it and its last. */
  readonly typed: [number, number][] = [];

  constructor(pc: Pc, id: string) {
    this.pc = pc;
    this.id = id;
    this.code = pc.settings.code;
    this.section = pc.settings.sections.find((section) => section.id === id)!;
    pc.switched.add((running) => {
      running?.station.stepped.add((step) => step.section.id === id && this.stepped.emit(step));
    });
  }

  /** Undefined while the PC is off. */
  get state() {
    return this.pc.running?.station.state(this.id);
  }

  get lastSeq() {
    return this.pc.running!.station.register.head().seq;
  }

  submit(input: SectionInput) {
    return this.pc.running?.station.submit(this.id, input);
  }
}

export type Ends = readonly [Post, Post];

export const otherEnd = ([a, b]: Ends, post: Post) => (post === a ? b : a);
