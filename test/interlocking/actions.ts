/** Everything that can happen to one end, apart from news from the other. */
import {
  buttonsOf,
  CONTROLS,
  controlsOf,
  FAMILY,
  type Button,
  type Fitting,
  type Setting,
} from '../../main/block/controls.ts';
import type { BlockInput, End, TrackEvent } from '../../main/block/end.ts';

/** `recovery` is for after a failure. A `mishap` is never counted on as a way back. */
export type Kind = 'ordinary' | 'recovery' | 'mishap';

export interface Action {
  index: number;
  says: string;
  kind: Kind;
  inputs: (end: End) => BlockInput[];
  track?: TrackEvent;
  miscounts?: boolean;
  /** It is sure to put one more thing out of the ordinary. */
  begins?: boolean;
  cutsLink?: boolean;
  /** The SM does this only once he has proved the section clear. */
  needsClearSection?: boolean;
}

type Unnumbered = Omit<Action, 'index'>;

/** Held, these are felt at the far end. */
const HELD: Record<string, Button[][]> = {
  'push-button': [
    ['bell', 'tgt'],
    ['bell', 'line-closed'],
  ],
  handle: [['bell', 'pb2']],
  panel: [['bell', 'tgt'], ['bell', 'cancel'], ['cancel-coop'], ['reset-coop']],
};

/** To every lock, a key on its way is a key that is out. */
const SAME_AS_OUT = ['to-points', 'to-station'];

const action = (says: string, kind: Kind, ...inputs: BlockInput[]): Unnumbered => ({
  says,
  kind,
  inputs: () => inputs,
});

/** Saves trying an action where it is sure to do nothing. */
function only(applies: (end: End) => boolean, each: Unnumbered): Unnumbered {
  return { ...each, inputs: (end) => (applies(end) ? each.inputs(end) : []) };
}

/** Presses the buttons for a moment, on top of any that are held. */
function tap(buttons: Button[], setting?: Setting): Unnumbered {
  const drawn = setting ? `, drawing the ${setting.control}` : '';
  return {
    says: `presses ${buttons.join(' + ')}${drawn}`,
    kind: buttons.includes('emergency-release') ? 'recovery' : 'ordinary',
    inputs: ({ down }) => [
      { type: 'press', buttons },
      ...(setting ? [{ type: 'set', ...setting } as const] : []),
      { type: 'release', buttons: buttons.filter((button) => !down.includes(button)) },
    ],
  };
}

const RESET_WITH_KEY: Unnumbered = {
  ...action(
    'turns the reset key, presses reset and takes the key out',
    'ordinary',
    { type: 'set', control: 'reset-key', position: 'in' },
    { type: 'press', buttons: ['reset'] },
    { type: 'release', buttons: ['reset'] },
    { type: 'set', control: 'reset-key', position: 'out' },
  ),
  needsClearSection: true,
};

function ofButtons(fitting: Fitting): Unnumbered[] {
  const family = FAMILY[fitting.make];
  const held = HELD[family]!;
  const letGo = { type: 'release', buttons: buttonsOf(fitting) } as const;
  const sidingKey = { control: 'siding-key', position: 'out' } as const;
  return [
    ...held.map((buttons): Unnumbered => ({
      says: `holds ${buttons.join(' + ')}`,
      kind: 'ordinary',
      begins: true,
      inputs: ({ down }) => (down.length > 0 ? [] : [{ type: 'press', buttons }]),
    })),
    only(({ down }) => down.length > 0, action('lets go', 'ordinary', letGo)),
    // Any other button by itself only silences a buzzer or lights a lamp.
    ...(buttonsOf(fitting).includes('reset')
      ? [only(({ occupied }) => occupied, RESET_WITH_KEY)]
      : []),
    ...(family === 'push-button'
      ? [tap(['bell', 'cancel']), tap(['bell', 'shk'], { control: 'shunt-key', position: 'out' })]
      : []),
    ...(fitting.siding ? [tap(['sck'], sidingKey), tap(['emergency-release'], sidingKey)] : []),
  ];
}

function ofControls(fitting: Fitting): Unnumbered[] {
  // The reset key frees nothing but the reset, and is turned with it.
  return controlsOf(fitting)
    .filter((control) => control !== 'reset-key')
    .flatMap((control) =>
      CONTROLS[control]
        .filter((position) => !SAME_AS_OUT.includes(position))
        .map((position): Unnumbered => {
          const input = { type: 'set', ...({ control, position } as Setting) } as const;
          return {
            says: `sets ${control} ${position}`,
            kind: 'ordinary',
            begins: position === 'reversed' || (control === 'sm-key' && position === 'out'),
            inputs: ({ controls }) =>
              control !== 'handle' && controls[control] === position ? [] : [input],
          };
        }),
    );
}

function ofTrack(fitting: Fitting): Unnumbered[] {
  const event = (track: TrackEvent, says: string, axles = 1): Unnumbered => ({
    ...action(says, axles === 1 ? 'ordinary' : 'mishap', { type: 'track', event: track, axles }),
    track,
    miscounts: axles !== 1,
    begins: axles !== 1,
  });
  return [
    event('enters', 'sees a train enter the section'),
    // Only a catch siding's locks ask whether the train has stopped.
    ...(fitting.siding === 'catch' ? [event('stops', 'sees a train stop outside')] : []),
    event('passes-home', 'sees a train pass the Home'),
    event('complete', 'sees the last vehicle come inside'),
    // A miscount, a catch key and the Home are three at once: the way back would lie out of bounds.
    ...(FAMILY[fitting.make] === 'panel' && !fitting.siding
      ? [
          event('enters', 'sees a train enter, uncounted', 0),
          {
            ...action('counts a false axle', 'mishap', { type: 'false-count' }),
            miscounts: true,
            begins: true,
          },
        ]
      : []),
  ];
}

/** It is the first action of every end, since the link also causes it. */
export const LINE_DOWN = 0;

export function actionsOf(fitting: Fitting): Action[] {
  return [
    { ...action('loses the link', 'mishap', { type: 'line-down' }), cutsLink: true },
    { ...action('restarts', 'mishap', { type: 'restart' }), cutsLink: true },
    only(({ lssOff }) => lssOff, action('loses its USB panel', 'mishap', { type: 'panel-lost' })),
    only(
      ({ cancel }) => cancel === 'running',
      action('sees its cancellation timer end', 'ordinary', { type: 'time-release' }),
    ),
    action('suspends block working', 'recovery', { type: 'suspend' }),
    {
      ...action('restores block working', 'recovery', { type: 'restore' }),
      needsClearSection: true,
    },
    ...ofButtons(fitting),
    ...ofControls(fitting),
    ...ofTrack(fitting),
  ].map((each, index) => ({ ...each, index }));
}
