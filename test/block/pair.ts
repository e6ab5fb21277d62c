import type { Button, Fitting, Make, Setting, Siding } from '../../main/block/controls.ts';
import { lineStatusOf, newEnd, sameStatus } from '../../main/block/end.ts';
import type { BlockInput, TrackEvent } from '../../main/block/end.ts';
import type { BlockFact } from '../../main/block/facts.ts';
import { indicationsOf } from '../../main/block/indications.ts';
import { stepEnd } from '../../main/block/step.ts';

/** One end, with its SM's key in. Whatever it does is heard at once by the other. */
export class TestEnd {
  end = newEnd();
  facts: BlockFact[] = [];
  far!: TestEnd;
  readonly fitting: Fitting;

  constructor(fitting: Fitting) {
    this.fitting = fitting;
    this.end.controls = { ...this.end.controls, 'sm-key': 'in' };
  }

  get shows() {
    return indicationsOf(this.end, this.fitting);
  }

  get kinds() {
    return this.facts.map(({ kind }) => kind);
  }

  /** Returns the code of the refusal, if any. */
  do(input: BlockInput): string | undefined {
    const before = lineStatusOf(this.end);
    const { end, facts, refusal } = stepEnd(this.end, input, this.fitting);
    this.end = end;
    this.facts.push(...facts);
    if (this.far.end.far && !sameStatus(before, lineStatusOf(end))) this.far.connect();
    return refusal?.code;
  }

  connect() {
    this.do({ type: 'line', status: lineStatusOf(this.far.end) });
  }

  hold(...buttons: Button[]) {
    return this.do({ type: 'press', buttons });
  }

  press(...buttons: Button[]) {
    const refused = this.hold(...buttons);
    this.do({ type: 'release', buttons });
    return refused;
  }

  set(control: Setting['control'], position: Setting['position']) {
    return this.do({ type: 'set', ...({ control, position } as Setting) });
  }

  train(...events: TrackEvent[]) {
    for (const event of events) this.do({ type: 'track', event });
  }
}

export function pairOf(make: Make, sidings: (Siding | null)[] = []) {
  const [x, y] = [0, 1].map(
    (at) => new TestEnd({ make, siding: sidings[at] ?? null, evaluator: true }),
  );
  [x!.far, y!.far] = [y!, x!];
  x!.connect();
  y!.connect();
  return [x!, y!] as const;
}
