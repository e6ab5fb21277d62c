/** Two real stations on a wire whose every frame the test holds, with a clock that it turns. */
import { expect, onTestFinished, test } from 'vitest';
import { SectionLink } from '../../main/link/section-link.ts';
import type { Receiver } from '../../main/link/wire.ts';
import { Register } from '../../main/register/register.ts';
import { ManualClock } from '../../main/station/clock.ts';
import type { SectionInput } from '../../main/station/section-state.ts';
import { Station } from '../../main/station/station.ts';
import { scratchFolder } from '../support/folders.ts';
import { linkedStation } from './stations.ts';

function endOf(clock: ManualClock, code: string, other: string, folder = scratchFolder()) {
  const id = other.toLowerCase();
  const register = new Register(folder);
  const station = new Station({ settings: linkedStation(code, { [other]: {} }), register, clock });
  const link = new SectionLink(station, id);
  onTestFinished(() => register.close());
  const end = {
    station,
    link,
    sent: [] as string[],
    receiver: null as Receiver | null,
    /** How long its next frame takes. Null loses it. */
    delayMs: (): number | null => 1,
    state: () => station.state(id),
    submit: (input: SectionInput) => station.submit(id, input),
    entries: (kind: string) => register.latest(1000).filter((entry) => entry.kind === kind),
    codesHeard: () =>
      end
        .entries('signal')
        .map(({ detail }) => JSON.parse(detail))
        .flatMap(({ way, groups }) => (way === 'in' ? [groups] : [])),
    say: (text: string) =>
      end.submit({
        type: 'entry',
        entry: { type: 'say', speech: { what: 'advice', topic: 'test', text } },
      }),
    beat(...groups: number[]) {
      for (const beats of groups) {
        for (let beat = 0; beat < beats; beat += 1) {
          end.submit({ type: 'press', buttons: ['bell'] });
          clock.advance(100);
          end.submit({ type: 'release', buttons: ['bell'] });
          clock.advance(200);
        }
        clock.advance(1400);
      }
      clock.advance(3000);
    },
    crash() {
      end.delayMs = () => null;
      station.close();
      link.close();
      register.close();
      return endOf(clock, code, other, folder);
    },
  };
  end.submit({ type: 'set', control: 'sm-key', position: 'in' });
  return end;
}
type End = ReturnType<typeof endOf>;

function connect(clock: ManualClock, a: End, b: End) {
  for (const [from, to] of [
    [a, b],
    [b, a],
  ]) {
    let lastMs = 0;
    from.delayMs = () => 1;
    from.receiver = from.link.carry({
      close: () => {},
      send: (line) => {
        from.sent.push(line);
        const delayMs = from.delayMs();
        if (delayMs === null) return;
        lastMs = Math.max(lastMs, clock.monoMs() + delayMs);
        clock.after(lastMs - clock.monoMs(), () => to.receiver!.take(line));
      },
    });
  }
  clock.advance(10);
}

function joined() {
  const clock = new ManualClock(Date.UTC(2026, 0, 1));
  const [a, b] = [endOf(clock, 'AAA', 'BBB'), endOf(clock, 'BBB', 'AAA')];
  connect(clock, a, b);
  return { clock, a, b };
}

const linked = (...ends: End[]) => ends.map((end) => end.state().ledger.linked);

test('a change goes at once, and heartbeats at rest keep the line up without a step', () => {
  const { clock, a, b } = joined();
  a.submit({ type: 'set', control: 'home', position: 'reversed' });
  clock.advance(1);
  expect(b.state().end.far?.signalsNormal).toBe(false);
  clock.advance(1000);
  let steps = 0;
  for (const { station } of [a, b]) station.stepped.add(() => (steps += 1));
  clock.advance(60_000);
  expect([steps, ...linked(a, b)]).toEqual([0, true, true]);
});

test.each([0, 250, 490])('a cut in one direction at +%i ms shows at both ends in 3 s', (ms) => {
  const { clock, a, b } = joined();
  clock.advance(5000 + ms);
  a.delayMs = () => null;
  // Not even the other end's refusal gets through.
  const take = a.receiver!.take.bind(a.receiver);
  a.receiver = { take: (line) => line.includes('refusal') || take(line), lose() {} };
  clock.advance(2990);
  expect(linked(a, b)).toEqual([false, false]);
});

test('jitter does not change a bell code', () => {
  const { a, b } = joined();
  let frames = 0;
  a.delayMs = () => ((frames += 1) % 5 === 0 ? 1200 : 1);
  a.beat(6, 2);
  a.beat(3);
  expect(b.codesHeard()).toEqual([[6, 2], [3]]);
});

test('a request and beats from an earlier connection are never replayed', () => {
  const { clock, a, b } = joined();
  a.delayMs = () => null;
  a.submit({ type: 'press', buttons: ['bell', 'tgt'] });
  expect(a.state().end.asking).toBe(true);
  clock.advance(4000);
  a.submit({ type: 'release', buttons: ['bell', 'tgt'] });
  a.beat(2);
  const stale = a.sent.filter((line) => !line.includes('refusal'));
  let strokes = 0;
  b.station.stepped.add(({ stroke }) => (strokes += Number(stroke)));
  connect(clock, a, b);
  for (const line of stale) b.receiver!.take(line);
  clock.advance(5000);
  expect(linked(a, b)).toEqual([true, true]);
  expect([strokes, b.codesHeard(), b.entries('line-clear-given')]).toEqual([0, [], []]);
});

test('lost words kill the line at the next frame, and both registers then say so in red', () => {
  const { clock, a, b } = joined();
  a.say('arrives');
  a.delayMs = () => null;
  a.say('is lost');
  a.delayMs = () => 1;
  clock.advance(510);
  expect(linked(a, b)).toEqual([false, false]);
  expect(a.link.spokeInVain).toBe(false);
  a.beat(1);
  expect(a.link.spokeInVain).toBe(true);
  connect(clock, a, b);
  clock.advance(1000);
  expect(b.entries('telephone')).toHaveLength(1);
  expect([...a.entries('link-loss'), ...b.entries('link-loss')]).toMatchObject([
    { ink: 'red', text: '2 bell signals or messages from here did not reach BBB' },
    { ink: 'red', text: '2 bell signals or messages from AAA did not reach this console' },
  ]);
});

test('words lost in a crash are noticed after it, and stand through another until noted', () => {
  const { clock, a: first, b } = joined();
  first.delayMs = () => null;
  first.say('written, and never sent');
  const second = first.crash();
  connect(clock, second, b);
  clock.advance(1000);
  const third = second.crash();
  expect([third.link.tally.unnoted, b.link.tally.unnoted]).toEqual([
    { in: 0, out: 1 },
    { in: 1, out: 0 },
  ]);
  third.link.tally.note();
  expect(third.crash().link.tally.unnoted).toEqual({ in: 0, out: 0 });
});

test('a restart that loses nothing reports nothing', () => {
  const { clock, a, b } = joined();
  a.say('one');
  b.beat(1);
  const again = b.crash();
  connect(clock, a, again);
  clock.advance(2000);
  expect([...a.entries('link-loss'), ...again.entries('link-loss')]).toEqual([]);
  expect(linked(a, again)).toEqual([true, true]);
});

test('on reconnecting, the more restrictive end wins', () => {
  const { clock, a, b } = joined();
  a.delayMs = () => null;
  clock.advance(3000);
  a.submit({ type: 'track', event: 'enters' });
  const again = b.crash();
  expect(again.state().end.held).toBe('no');
  connect(clock, a, again);
  expect([a.state().end.held, again.state().end.held]).toEqual(['entry', 'far']);
});
