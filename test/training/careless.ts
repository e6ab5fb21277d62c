/** A user who does anything in any order, and then tries to put things right from his screen. */
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { BELL_CODE, SIGNALS } from '../../main/block/bell-code.ts';
import * as block from '../../main/block/controls.ts';
import { Desk } from '../../main/console/desk.ts';
import { clearSection } from '../../main/practice/clear-section.ts';
import { FAULT_IDS } from '../../main/practice/fault-names.ts';
import { bringAbout } from '../../main/practice/faults.ts';
import { Robot } from '../../main/practice/robot.ts';
import { SAMPLE_STATION, sampleSections } from '../../main/practice/sample-station.ts';
import { alarmsOf } from '../../main/procedures/alarms.ts';
import { checklistOf } from '../../main/procedures/checklists/checklist.ts';
import { offeredIn } from '../../main/procedures/checklists/jobs.ts';
import { isAtRest } from '../../main/procedures/ledger.ts';
import { ManualClock } from '../../main/station/clock.ts';
import { Refused } from '../../main/station/refused.ts';
import { nothingLeft } from '../../main/training/statements.ts';
import { movesToUtter, utterancesIn } from '../../main/training/utterances.ts';

const examples = (questions: readonly any[] = []) =>
  Object.fromEntries(questions.map(({ name, example }) => [name, example]));

export class CarelessUser {
  desk!: Desk;
  /** Whether he had to suspend block working with no alarm telling him to. */
  suspendedUnasked = false;
  readonly #clock = new ManualClock(Date.UTC(2026, 0, 5));
  readonly #random;
  readonly #folder;
  #trains = 17_000;

  constructor(seed: number, folder: string) {
    this.#random = xoroshiro128plus(seed);
    this.#folder = folder;
    const fitting = {
      make: block.MAKES[seed % block.MAKES.length]!,
      siding: this.#any([null, null, 'slip', 'catch'] as const),
    };
    this.#open({ ...SAMPLE_STATION, sections: sampleSections([fitting]) });
  }

  get neighbour() {
    return this.desk.practice!.neighbours.get('a')!;
  }

  get place() {
    return this.desk.station.place('a');
  }

  blunder(times: number) {
    for (let time = 0; time < times; time += 1) {
      try {
        this.#any(this.#blunders())();
      } catch (error) {
        if (!(error instanceof Refused)) throw error;
      }
      this.#pass(this.#any([200, 1000, 4000, 4000, 4000, 8000, 30_000, 200_000]));
    }
  }

  /** Whether he brought the section to rest, and then worked a train each way. */
  recover() {
    this.#letGo();
    bringAbout('line-mended', this.neighbour);
    this.neighbour.robot.mistakes.clear();
    const robot = new Robot(this.desk.station, 'a', this.desk.hands('a'));
    robot.looksOut = () => ({ noLamp: this.neighbour.lampMissingAt('here') });
    const ran = (way: string, begin: () => void) => {
      if (!this.#settle()) return false;
      begin();
      const number = String(this.#trains);
      const last = this.#settle() ? this.place.ledger.past.at(-1) : undefined;
      return last?.way === way && last.train?.number === number;
    };
    const both = ran('out', () => this.#begin('despatch')) && ran('in', () => this.#callTrain());
    robot.stop();
    return both;
  }

  /** The power fails after his register is written, and before the neighbour's is. */
  powerCutDuring(act: () => unknown) {
    this.neighbour.station.close();
    try {
      act();
    } finally {
      this.#restart();
    }
  }

  clear() {
    clearSection(this.desk, this.neighbour);
    this.#restart();
  }

  #restart() {
    this.desk.close();
    this.#open();
  }

  #open(settings?: any) {
    this.desk = new Desk(this.#folder, { settings, realClock: this.#clock });
    this.desk.practice!.speed = 60;
    for (const { station } of [this.desk, this.neighbour]) {
      station.register.db.pragma('synchronous = OFF');
      station.nextPn = () =>
        String(10 + ((Number(station.state('a').ledger.lastPnGiven) + 7) % 90));
    }
  }

  #any<Item>(items: readonly Item[]) {
    return items[uniformInt(this.#random, 0, Math.max(0, items.length - 1))]!;
  }

  #pass(ms: number) {
    let over = false;
    this.desk.station.clock.after(ms, () => (over = true));
    const next = () => (over ? null : this.#clock.nextDueMs());
    for (let due = next(); due !== null; due = next())
      this.#clock.advance(due - this.#clock.monoMs());
  }

  #submit(input: any) {
    this.desk.station.submit('a', input);
  }

  #train() {
    return { number: String((this.#trains += 1)), description: 'passenger' } as const;
  }

  #begin(procedure: string) {
    const train = procedure === 'despatch' ? this.#train() : undefined;
    this.#submit({ type: 'entry', entry: { type: 'begin', procedure, train } });
  }

  #callTrain() {
    const entry = { type: 'begin', procedure: 'despatch', train: this.#train() } as const;
    this.neighbour.station.submit('a', { type: 'entry', entry });
  }

  #drop() {
    const { procedure, droppable } = checklistOf(this.place) ?? {};
    if (droppable) this.#submit({ type: 'entry', entry: { type: 'drop', procedure } });
  }

  #letGo() {
    this.desk.hands('a').stop();
    this.#submit({ type: 'release', buttons: block.BUTTONS });
  }

  #blunders() {
    const { section, ledger } = this.place;
    const hands = this.desk.hands('a');
    const checklist = checklistOf(this.place);
    const doStep = (): unknown =>
      checklist
        ? hands.doStep(checklist.currentId, examples(checklist.current.questions))
        : this.#any([() => this.#begin('despatch'), () => this.#callTrain()])();
    const doAnyStep = () => hands.perform(this.#any(checklist?.steps ?? [])?.step.moves ?? []);
    const control = this.#any(block.controlsOf(section));
    return [
      ...Array<() => unknown>(14).fill(doStep),
      doAnyStep,
      doAnyStep,
      () => this.#submit({ type: 'set', control, position: this.#any(block.CONTROLS[control]) }),
      () => this.#submit({ type: 'press', buttons: [this.#any(block.buttonsOf(section))] }),
      () => hands.perform([{ do: 'beat', groups: BELL_CODE[this.#any(SIGNALS)].beats }]),
      () => {
        const { id, questions } = this.#any(utterancesIn(this.place));
        hands.perform(movesToUtter(this.place, id, examples(questions)));
      },
      () => this.#letGo(),
      () => this.#drop(),
      () => this.#callTrain(),
      () => this.#begin(this.#any(offeredIn(ledger, section))),
      () => bringAbout(this.#any(FAULT_IDS), this.neighbour),
      () => this.#restart(),
      () => this.powerCutDuring(doStep),
    ];
  }

  #atRest() {
    const { home, far } = this.neighbour;
    return (
      nothingLeft([home, far], this.neighbour.trains()) &&
      [home, far].every(({ station }) => {
        const { ledger, section } = station.place('a');
        return isAtRest(ledger) && offeredIn(ledger, section).includes('despatch');
      })
    );
  }

  /** What he tries when the checklist alone has not been enough, mildest first. */
  #remedy(round: number) {
    const { ledger, section } = this.place;
    if (!this.neighbour.trains().run || round > 4) {
      for (const control of block.controlsOf(section).reverse()) {
        if (control === 'handle' || control === 'sm-key') continue;
        this.#submit({ type: 'set', control, position: block.NORMAL_CONTROLS[control] });
      }
    }
    const run = this.neighbour.trains().run;
    const offered = offeredIn(ledger, section);
    const stands = run?.to === 'here' && run.stage === 'stopped';
    if (stands && !checklistOf(this.place) && !offered.includes('admit'))
      return this.#submit({ type: 'set', control: 'home', position: 'reversed' });
    if (round < 1) return;
    const openThere = this.neighbour.station.state('a').ledger.passage;
    const waysOut = openThere ? ([...WAYS_OUT, 'free-handle'] as const) : WAYS_OUT;
    const wayOut = waysOut.find((procedure) => offered.includes(procedure));
    if (round % 2 === 0) this.#drop();
    else if (wayOut && (round > 4 || !this.neighbour.trains().run)) this.#begin(wayOut);
    if (round > 7 && !ledger.suspended) {
      this.suspendedUnasked ||= alarmsOf(ledger, section).length === 0;
      this.#begin('suspend');
    }
  }

  #settle() {
    for (let round = 0; round < 24; round += 1) {
      for (let minute = 0; minute < 15; minute += 1) {
        this.#pass(60_000);
        if (this.#atRest()) return true;
      }
      this.#remedy(round);
    }
    return false;
  }
}

const WAYS_OUT = [
  'admit',
  'reconcile',
  'end-interruption',
  'stray-out',
  'restore',
  'reset',
  'cancel',
  'seen-in',
] as const;
