/** What the SMs, the trains and the clock do in a drill. */
import { MOST_BEATS, MOST_GROUPS } from '../../block/beats.ts';
import {
  BUTTONS,
  CONTROLS,
  type Button,
  type Control,
  type Setting,
} from '../../block/controls.ts';
import { TRACK_EVENTS } from '../../block/end.ts';
import { DESCRIPTIONS, type Train } from '../../procedures/passage.ts';
import { PROCEDURE_IDS } from '../../procedures/procedure-ids.ts';
import type { Speech } from '../../procedures/telephone.ts';
import { dayOf, instantOf, USUAL_ZONE } from '../../register/time.ts';
import { EXERCISE_ACTIONS } from '../../training/statements.ts';
import { entering, inTurn, say } from './entering.ts';
import { PAPER_ACTIONS } from './paper-actions.ts';
import type { Words } from './words.ts';
import { other, type Name, type World } from './world.ts';

export type Action = (world: World) => void;

const BEAT_MS = 200;
const GAP_MS = 300;
const PAUSE_MS = 1500;
const QUIET_MS = 3000;
const PRESS_MS = 1000;
const SETTLE_MS = 5000;
const DAY_MS = 86_400_000;

function buttons(words: Words): Button[] {
  const list = [words.oneOf(BUTTONS)];
  while (!words.ended) list.push(words.oneOf(BUTTONS));
  return list;
}

function release(world: World, name: Name): void {
  world.submit(name, { type: 'release', buttons: BUTTONS });
  world.clock.advance(QUIET_MS);
}

function beat(words: Words, name: Name): Action {
  const groups = [words.count(1, MOST_BEATS)];
  while (!words.ended && words.peek() !== 'hold' && groups.length < MOST_GROUPS) {
    groups.push(words.count(1, MOST_BEATS));
  }
  const held = words.skip('hold') ? buttons(words) : null;
  const gapsMs = groups
    .flatMap((count) => [PAUSE_MS, ...Array<number>(count - 1).fill(GAP_MS)])
    .slice(1);
  return (world) => {
    for (const gapMs of [...gapsMs, null]) {
      if (gapMs === null && held) {
        world.submit(name, { type: 'press', buttons: ['bell', ...held] });
        return;
      }
      world.submit(name, { type: 'press', buttons: ['bell'] });
      world.clock.advance(BEAT_MS);
      world.submit(name, { type: 'release', buttons: ['bell'] });
      world.clock.advance(gapMs ?? QUIET_MS);
    }
  };
}

function train(words: Words): Train {
  const number = words.trainNumber();
  return { number, description: words.oneOf(DESCRIPTIONS), runThrough: words.skip('run-through') };
}

function givePn(name: Name, speech: Speech): Action {
  return inTurn(say(name, speech), say(other(name), { what: 'repeat' }));
}

/** Statements that begin with a station. */
export const SM_ACTIONS: Record<string, (words: Words, name: Name) => Action> = {
  beat,
  hold: (words, name) => {
    const input = { type: 'press', buttons: buttons(words) } as const;
    return (world) => void world.submit(name, input);
  },
  release: (_, name) => (world) => release(world, name),
  press: (words, name) => {
    const input = { type: 'press', buttons: buttons(words) } as const;
    return (world) => {
      world.submit(name, input);
      world.clock.advance(PRESS_MS);
      release(world, name);
    };
  },
  set: (words, name) => {
    const control = words.oneOf(Object.keys(CONTROLS) as Control[]);
    const setting = { control, position: words.oneOf<string>(CONTROLS[control]) } as Setting;
    return (world) => void world.submit(name, { type: 'set', ...setting });
  },
  ask: (words, name) => say(name, { what: 'ask', train: train(words) }),
  grant: (_, name) => givePn(name, { what: 'grant' }),
  'give-pn': (words, name) => givePn(name, { what: 'pn', reason: words.text() }),
  refuse: (words, name) => say(name, { what: 'refuse', reason: words.text() }),
  say: (words, name) => say(name, { what: words.oneOf(['departure', 'arrival']) }),
  begin: (words, name) => {
    const procedure = words.oneOf(PROCEDURE_IDS);
    return entering(name, {
      type: 'begin',
      procedure,
      train: words.ended ? undefined : train(words),
    });
  },
  ...PAPER_ACTIONS,
};

function untilMs(nowMs: number, time: string): number {
  const todayMs = instantOf(dayOf(nowMs, USUAL_ZONE), time, USUAL_ZONE) as number;
  return (todayMs - nowMs + DAY_MS) % DAY_MS;
}

export const WORLD_ACTIONS: Record<string, (words: Words) => Action> = {
  train: (words) => {
    const event = words.oneOf(TRACK_EVENTS);
    const name = words.station();
    const axles = words.skip('axles') ? words.count(1, 999) : undefined;
    return (world) => void world.submit(name, { type: 'track', event, axles });
  },
  'false-count': (words) => {
    const name = words.station();
    return (world) => void world.submit(name, { type: 'false-count' });
  },
  wait: (words) => {
    const ms = words.durationMs();
    return ({ clock }) => clock.advance(ms);
  },
  at: (words) => {
    const time = words.timeOfDay();
    return ({ clock }) => clock.advance(untilMs(clock.wallMs(), time));
  },
  link: (words) => {
    const up = words.oneOf(['up', 'down']) === 'up';
    return (world) => {
      world.setLink(up);
      world.clock.advance(SETTLE_MS);
    };
  },
  ...EXERCISE_ACTIONS,
  restart: (words) => {
    const name = words.station();
    return (world) => {
      world.restart(name);
      world.clock.advance(SETTLE_MS);
    };
  },
};
