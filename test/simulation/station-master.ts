/** An SM who follows his checklist as the practice neighbour does, and now and then does not. */
import { BELL_CODE } from '../../main/block/bell-code.ts';
import { BUTTONS, buttonsOf, CONTROLS, controlsOf } from '../../main/block/controls.ts';
import type { Button, Setting } from '../../main/block/controls.ts';
import { Robot } from '../../main/practice/robot.ts';
import type { Entry } from '../../main/procedures/entries.ts';
import { LINE_DEAD } from '../../main/procedures/failures.ts';
import { MEANS, type Speech } from '../../main/procedures/telephone.ts';
import type { Post } from './post.ts';
import type { World } from './world.ts';

const COMBINATIONS: Button[][] = [
  ['bell', 'tgt'],
  ['bell', 'pb2'],
  ['bell', 'cancel'],
  ['bell', 'line-closed'],
  ['cancel-coop'],
];

const TIDY: Setting[] = [
  { control: 'sm-key', position: 'in' },
  { control: 'lss', position: 'normal' },
  { control: 'home', position: 'normal' },
  { control: 's1', position: 'normal' },
  { control: 's2', position: 'normal' },
  { control: 'shunt-key', position: 'in' },
  { control: 'shunt-release-key', position: 'out' },
  { control: 'reset-key', position: 'out' },
];

export class StationMaster {
  readonly post;
  readonly #world;
  #robot: Robot | null = null;

  constructor(world: World, post: Post) {
    this.#world = world;
    this.post = post;
    post.pc.switched.add((running) => {
      this.#robot = running && new Robot(running.station, post.id);
    });
    world.nowAndThen(600, () => this.#blunder(world.dice.between(1, 4)));
  }

  enter(entry: Entry) {
    return this.post.submit({ type: 'entry', entry });
  }

  newTrain() {
    const { dice } = this.#world;
    const description = dice.pick(['passenger', 'goods'] as const);
    return { number: String(dice.between(10_000, 99_999)), description };
  }

  /** Lets go, and puts every control back. */
  tidy() {
    this.#robot?.hands.stop();
    this.post.submit({ type: 'release', buttons: BUTTONS });
    const fitted = controlsOf(this.post.section);
    for (const setting of TIDY) if (fitted.includes(setting.control)) this.#set(setting);
  }

  suspend() {
    this.tidy();
    this.enter({ type: 'suspend', cause: LINE_DEAD });
  }

  /** What he and his neighbour do when neither knows whose turn it is. `clear` is the truth. */
  sortOut(clear: boolean, neighbour: Post) {
    if (!this.post.state) return;
    if (!this.post.state.ledger.suspended) return this.suspend();
    if (!clear) return;
    this.tidy();
    for (const { procedure } of this.post.state.ledger.jobs)
      this.enter({ type: 'drop', procedure });
    const { passage, paper, stray, strayArrivedAt } = this.post.state.ledger;
    const say = (speech: Speech) => this.enter({ type: 'say', speech });
    if (passage?.way === 'in' && passage.stage === 'in-section') {
      this.enter({ type: 'confirm', what: 'seen-in', text: 'Train seen in complete' });
    }
    if (stray) this.enter({ type: 'confirm', what: 'stray-out', text: 'The train is out' });
    if (passage?.way === 'in' || strayArrivedAt !== null) say({ what: 'arrival' });
    if (!passage || passage.stage === 'line-clear') {
      this.enter({ type: 'recover-ticket' });
      const cancels = neighbour.state?.ledger.passage?.pn ?? undefined;
      say({ what: 'pn', reason: 'Any Line Clear that I hold is cancelled', cancels });
    }
    say({ what: 'introduce', means: MEANS[0] });
    say({ what: 'last-trains' });
    if (paper.crossCheck === 'disagrees') this.enter({ type: 'begin', procedure: 'reconcile' });
  }

  #set(setting: Setting) {
    this.post.submit({ type: 'set', ...setting });
  }

  #hold(buttons: Button[]) {
    this.post.submit({ type: 'press', buttons });
    this.#world.later(100, 5000, () => this.post.submit({ type: 'release', buttons }));
  }

  #fiddle() {
    const { dice } = this.#world;
    const control = dice.pick(controlsOf(this.post.section));
    const was = control !== 'handle' && this.post.state!.end.controls[control];
    this.#set({ control, position: dice.pick(CONTROLS[control]) } as Setting);
    if (was) this.#world.later(500, 8000, () => this.#set({ control, position: was } as Setting));
  }

  #ring() {
    const { beats } =
      BELL_CODE[
        this.#world.dice.pick([
          'call-attention',
          'is-line-clear',
          'train-out',
          'cancel-last',
        ] as const)
      ];
    if (this.#robot?.hands.doing === 'nothing')
      this.#robot.hands.perform([{ do: 'beat', groups: beats }]);
  }

  /** He does anything at any time, but never says that the section is clear when it is not. */
  #blunder(times: number) {
    if (!this.post.state || times === 0) return;
    const { dice } = this.#world;
    const buttons = buttonsOf(this.post.section).filter((button) => button !== 'reset');
    const fitted = COMBINATIONS.filter((each) => each.every((button) => buttons.includes(button)));
    this.#world.happen(this.post.id, 'blunders', this.post.code);
    dice.pick([
      () => this.#hold(dice.pick(fitted)),
      () => this.#hold([dice.pick(buttons), dice.pick(buttons)]),
      () => this.#fiddle(),
      () => this.#ring(),
      () => {
        this.#set({ control: 'lss', position: 'normal' });
        this.#set({ control: 'lss', position: 'reversed' });
      },
      () => this.enter({ type: 'begin', procedure: 'cancel' }),
      () => this.enter({ type: 'ticket' }),
      () => this.enter({ type: 'restore' }),
      () => this.enter({ type: 'say', speech: { what: 'arrival' } }),
      () => this.enter({ type: 'say', speech: { what: 'pn', reason: 'Train not ready' } }),
      () => this.enter({ type: 'say', speech: { what: 'ask', train: this.newTrain() } }),
      () => this.enter({ type: 'say', speech: { what: 'grant' } }),
    ])();
    this.#world.later(200, 4000, () => this.#blunder(times - 1));
  }
}
