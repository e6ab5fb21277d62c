/** Every procedure, as a scene for two simulated SMs. */
import { expect } from 'vitest';
import type { Fact } from '../../main/procedures/facts.ts';
import { TOTAL_INTERRUPTION } from '../../main/procedures/failures.ts';
import type { ProcedureId } from '../../main/procedures/procedure-ids.ts';
import { TRAIN, type Line } from './line.ts';

interface Scene {
  play: (line: Line) => void;
  /** In the register of the station that begins, in this order. */
  writes: Fact['kind'][];
  refusals?: string[];
  panelsOnly?: boolean;
  irregular?: boolean;
}

const begins = (procedure: ProcedureId) => (line: Line) => line.near.begin(procedure);

function withLineClear(line: Line, train = TRAIN) {
  line.near.begin('despatch', train);
  line.until(() => line.near.ledger.passage && !line.near.state.end.down.length);
}

function inSection(line: Line) {
  line.near.begin('despatch', TRAIN);
  line.until(() => line.trains.run);
  line.clock.advance(90_000);
}

function suspend(line: Line) {
  line.link.cut();
  line.near.begin('suspend');
  line.until(() =>
    line.ends.every(({ noted }) =>
      noted.some(({ fact }) => fact.kind === 'confirmed' && fact.what === 'suspension-told'),
    ),
  );
}

/** Suspends, plays the scene and restores. */
const onPaper = (play: Scene['play']) => (line: Line) => {
  suspend(line);
  play(line);
  restore(line);
};

function restore(line: Line) {
  line.finish();
  line.link.connect();
  line.near.begin('restore');
}

export const SCENES: Record<string, Scene> = {
  despatch: {
    play: ({ near }) => near.begin('despatch', TRAIN),
    writes: ['line-clear-obtained', 'train-entered', 'train-arrived', 'section-closed'],
  },
  cancel: {
    play: (line) => {
      line.near.begin('despatch', TRAIN);
      line.until(() => line.near.state.end.lssOff);
      line.near.begin('cancel');
    },
    writes: ['cancel-started', 'cancel-free', 'cancelled', 'section-closed'],
  },
  'run-through stopped': {
    play: (line) => {
      line.near.begin('despatch', { ...TRAIN, runThrough: true });
      line.until(() => line.near.state.end.lssOff);
      line.near.station.submit('a', { type: 'set', control: 'lss', position: 'normal' });
      expect(line.near.step).toBe('See the Home at Caution, at once');
    },
    writes: ['lss-replaced', 'confirmed', 'lss-cleared', 'section-closed'],
  },
  'push back': {
    play: (line) => {
      inSection(line);
      line.near.begin('push-back');
    },
    writes: ['train-entered', 'train-returned', 'pushed-back', 'section-closed'],
  },
  shunt: { play: begins('shunt'), writes: ['form', 'shunt-move', 'shunt-move'] },
  'shunt with the key stuck': {
    play: begins('stuck-key'),
    writes: ['form', 'shunt-move', 'shunt-move'],
  },
  'shunt beyond the First Stop Signal': {
    play: begins('shunt-beyond'),
    writes: ['line-clear-obtained', 'form', 'train-entered', 'pushed-back'],
  },
  refuse: {
    play: (line) => {
      line.far.begin('despatch', TRAIN);
      line.until(() => line.near.ledger.enquiries.in);
      line.near.begin('refuse');
    },
    writes: ['telephone', 'telephone', 'signal', 'confirmed', 'signal'],
  },
  obstruction: { play: begins('obstruction'), writes: ['signal', 'confirmed', 'signal'] },
  'obstruction after Line Clear': {
    play: (line) => {
      line.near.begin('despatch', TRAIN);
      line.until(() => line.near.state.end.lssOff);
      line.far.begin('obstruction');
    },
    writes: ['lss-cleared', 'lss-replaced', 'cancelled'],
  },
  'cancel last signal': {
    play: (line) => {
      line.near.begin('despatch', TRAIN);
      line.until(() => line.far.ledger.enquiries.in);
      line.near.begin('cancel-last');
    },
    writes: ['telephone', 'telephone', 'signal', 'signal', 'telephone'],
  },
  'beats not understood': {
    play: ({ near, far, clock }) => {
      near.station.submit('a', { type: 'message', message: { type: 'code', groups: [7] } });
      clock.advance(30_000);
      expect(far.ledger.bell.lastHeard).toBe('signal-in-error');
    },
    writes: ['signal', 'signal', 'signal'],
  },
  'stop and examine': {
    play: (line) => {
      inSection(line);
      line.near.begin('stop-and-examine');
      line.until(() =>
        line.far.noted.some(({ fact }) => fact.kind === 'confirmed' && fact.what === 'examined'),
      );
    },
    writes: ['train-entered', 'signal', 'section-closed'],
  },
  'no tail lamp': {
    play: (line) => {
      inSection(line);
      line.near.begin('no-tail-lamp');
      line.until(() =>
        line.near.ledger.jobs.some(({ marks }) => marks.includes('told:train-complete')),
      );
    },
    writes: ['train-entered', 'signal', 'section-closed'],
  },
  'train in without its tail lamp': {
    play: (line) => {
      line.trains.upset('no-tail-lamp');
      inSection(line);
      line.until(() => line.trains.cameWithoutTailLamp);
      line.far.begin('seen-without-tail-lamp');
    },
    writes: ['section-closed'],
  },
  'something unsafe seen, and a report from the crew': {
    play: (line) => {
      inSection(line);
      line.near.begin('crew-report');
      line.far.begin('seen-unsafe');
    },
    writes: ['train-entered', 'confirmed', 'section-closed'],
  },
  'a wrong signal': {
    play: (line) => {
      line.near.station.submit('a', { type: 'message', message: { type: 'code', groups: [3] } });
      line.near.begin('signal-in-error');
    },
    writes: ['signal', 'signal', 'signal'],
  },
  'train divided': { play: begins('train-divided'), writes: ['signal', 'confirmed', 'telephone'] },
  'running away': { play: begins('running-away'), writes: ['signal', 'confirmed', 'telephone'] },
  overdue: {
    play: (line) => {
      line.trains.upset('overdue');
      inSection(line);
    },
    writes: ['train-overdue', 'telephone', 'confirmed', 'confirmed', 'section-closed'],
  },
  'miscount and reset': {
    panelsOnly: true,
    play: (line) => {
      line.trains.upset('miscount');
      inSection(line);
      line.until(() => line.far.state.end.counters.reset === 1);
    },
    writes: ['train-arrived', 'telephone', 'axle-counter', 'section-closed'],
  },
  testing: {
    play: begins('testing'),
    writes: ['line-clear-obtained', 'lss-cleared', 'cancelled', 'line-clear-given', 'cancelled'],
    refusals: ['no-line-clear'],
  },
  'Last Stop Signal failed': {
    play: (line) => {
      line.near.begin('despatch', TRAIN);
      line.until(() => line.near.step === 'Take off the Last Stop Signal');
      line.near.begin('lss-failed');
    },
    writes: ['ticket', 'train-entered', 'section-closed'],
  },
  'Home failed': {
    play: (line) => {
      line.near.begin('despatch', TRAIN);
      line.until(() => line.far.step === 'Take off the Home signal');
      line.far.begin('pass-signal');
    },
    writes: ['section-closed'],
  },
  'two trains on paper': {
    play: onPaper((line) => {
      line.near.begin('despatch', TRAIN);
      line.finish();
      line.near.begin('new-means');
      line.finish();
      line.far.begin('despatch', { ...TRAIN, number: '17226' });
    }),
    writes: [
      'suspended',
      'cross-checked',
      'ticket',
      'section-closed',
      'line-clear-given',
      'section-closed',
      'instrument-restored',
    ],
  },
  'failure with a train in the section': {
    play: (line) => {
      inSection(line);
      suspend(line);
      restore(line);
    },
    writes: [
      'train-entered',
      'suspended',
      'train-arrived',
      'section-closed',
      'instrument-restored',
    ],
  },
  'failure with Line Clear unused': {
    play: (line) => {
      withLineClear(line);
      suspend(line);
      restore(line);
    },
    writes: ['suspended', 'ticket', 'section-closed', 'instrument-restored'],
  },
  'ticket cancelled': {
    play: onPaper((line) => {
      line.near.begin('despatch', TRAIN);
      line.until(() => line.near.ledger.passage?.ticket);
      line.near.begin('cancel');
    }),
    writes: ['ticket', 'ticket-recovered', 'cancelled', 'instrument-restored'],
  },
  'push back on paper': {
    play: onPaper((line) => {
      inSection(line);
      line.near.begin('push-back');
    }),
    writes: ['ticket', 'train-returned', 'pushed-back', 'instrument-restored'],
  },
  'grant that nobody asked for': {
    play: onPaper((line) => {
      line.far.wait();
      line.near.begin('despatch', TRAIN);
      line.until(() => line.far.ledger.enquiries.in);
      line.near.enter({ type: 'drop', procedure: 'despatch' });
      line.far.work();
      line.until(() => line.far.kinds.includes('cancelled'));
    }),
    writes: ['irregularity', 'instrument-restored'],
    irregular: true,
  },
  'obstruction on paper': {
    play: onPaper(begins('obstruction')),
    writes: ['suspended', 'instrument-restored'],
  },
  'relief engine': {
    play: onPaper((line) => {
      line.trains.upset('overdue');
      inSection(line);
      line.near.begin('relief');
    }),
    writes: ['train-entered', 'form', 'left-on-authority', 'section-closed', 'instrument-restored'],
  },
  'total interruption': {
    play: (line) => {
      line.link.cut();
      line.near.enter({ type: 'suspend', cause: TOTAL_INTERRUPTION });
      line.finish();
      line.near.begin('following-train');
      line.finish();
      line.near.begin('end-interruption');
      restore(line);
    },
    writes: [
      'left-on-authority',
      'left-on-authority',
      'interval-over',
      'left-on-authority',
      'cross-checked',
      'instrument-restored',
    ],
  },
};
