import { expect, onTestFinished, test } from 'vitest';
import type { Button, Make } from '../../main/block/controls.ts';
import { Line, TRAIN, type End } from './line.ts';

function lineOf(make: Make) {
  const line = new Line({ make });
  onTestFinished(() => line.close());
  return line;
}

function press(line: Line, { station }: End, ...buttons: Button[]) {
  station.submit('a', { type: 'press', buttons });
  line.clock.advance(1000);
  station.submit('a', { type: 'release', buttons });
  line.clock.advance(3000);
}

function expectClosed(line: Line) {
  line.finish();
  for (const end of line.ends) {
    expect(end.state.end.position).toBe('closed');
    expect(end.kinds).not.toContain('suspended');
  }
}

test('after a second prolonged beat the handle is brought back, and the train still runs', () => {
  const line = lineOf('daido');
  const { near, far } = line;
  near.begin('despatch', TRAIN);
  line.until(() => far.state.end.position === 'tcf');
  near.wait();
  far.wait();
  press(line, near, 'bell', 'pb2');
  expect(near.ledger.jobs).toMatchObject([{ procedure: 'free-handle' }]);
  near.work();
  far.work();
  expectClosed(line);
  expect(far.kinds).toContain('line-clear-lapsed');
  for (const end of line.ends) expect(end.ledger.past).toMatchObject([{ train: TRAIN }]);
});

test('a handle left at Train Coming From after the arrival is freed from the closed end', () => {
  const line = lineOf('daido');
  const { near, far } = line;
  near.begin('despatch', TRAIN);
  line.until(() => near.kinds.includes('section-closed'));
  near.wait();
  near.enter({ type: 'drop', procedure: 'despatch' });
  line.clock.advance(120_000);
  expect(far.state.end.position).toBe('tcf');
  near.begin('free-handle');
  near.work();
  expectClosed(line);
});

test('Line Clear taken by the wrong end ends a test, and can be cancelled', () => {
  const line = lineOf('podanur');
  const { near, far } = line;
  near.begin('testing');
  line.until(() => far.kinds.includes('signal') && far.ledger.jobs.length > 0);
  near.wait();
  far.wait();
  far.station.submit('a', { type: 'set', control: 'sm-key', position: 'in' });
  press(line, far, 'bell', 'tgt');
  expect(far.ledger.jobs).toMatchObject([{ procedure: 'despatch' }]);
  expect(near.ledger.jobs).toMatchObject([{ procedure: 'receive' }]);
  far.begin('cancel');
  near.work();
  far.work();
  expectClosed(line);
});

test('a grant is taken though the checklist was begun again after the enquiry', () => {
  const line = lineOf('daido');
  const { near, far } = line;
  far.wait();
  near.wait();
  near.enter({ type: 'say', speech: { what: 'ask', train: TRAIN } });
  near.begin('free-handle');
  near.begin('despatch', TRAIN);
  far.enter({ type: 'say', speech: { what: 'grant' } });
  line.clock.advance(1000);
  expect(near.ledger.enquiries.out).toMatchObject({ stage: 'granted' });
});
