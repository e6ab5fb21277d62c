import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lineStatusOf, newEnd } from '../../main/block/end.ts';
import { CHECKS, LinkGate } from '../../main/link/gate.ts';

const OURS = { protocol: 1, from: 'AAA', to: 'BBB', make: 'podanur', direction: 'down' } as const;
const hello = (changes = {}) =>
  JSON.stringify({
    ...OURS,
    from: 'BBB',
    to: 'AAA',
    direction: 'up',
    type: 'hello',
    session: 'theirs',
    stamp: 0,
    ...changes,
  });
const data = (seq: number, changes = {}) =>
  JSON.stringify({
    type: 'data',
    session: 'ours',
    seq,
    stamp: 0,
    echo: 0,
    given: 0,
    missed: 0,
    messages: [{ type: 'status', status: lineStatusOf(newEnd()) }],
    ...changes,
  });

/** What a greeted gate makes of each line. */
function verdicts(lines: string[], nowMs = 0) {
  const gate = new LinkGate(OURS, 'ours');
  gate.admit(hello(), 0);
  return lines
    .map((line) => gate.admit(line, nowMs))
    .map((verdict) => (typeof verdict === 'string' ? verdict : 'taken'));
}

describe('the gate', () => {
  test('repetition: a frame is taken once', () => {
    expect(verdicts([data(1), data(1), hello(), data(2)])).toEqual([
      'taken',
      'repetition',
      'repetition',
      'taken',
    ]);
  });

  test('deletion: a gap is seen', () => {
    expect(verdicts([data(1), data(3)])).toEqual(['taken', 'deletion']);
  });

  test('reordering: an older frame is never taken after a newer', () => {
    expect(verdicts([data(1), data(2), data(1)])).toEqual(['taken', 'taken', 'reordering']);
  });

  test('insertion: a frame of another session, or before the greeting, is not taken', () => {
    expect(verdicts([data(1, { session: 'old' }), data(1, { echo: 1 }), data(1)])).toEqual([
      'insertion',
      'insertion',
      'taken',
    ]);
    expect(new LinkGate(OURS, 'ours').admit(data(1), 0)).toBe('insertion');
  });

  test('delay: freshness is judged by our own echoed stamp, whatever the far clock says', () => {
    expect(verdicts([data(1, { echo: 1000, stamp: 9e12 })], 3500)).toEqual(['taken']);
    expect(verdicts([data(1, { echo: 1000 })], 3501)).toEqual(['delay']);
  });

  test.each([
    '',
    'null',
    '{"type":"data"',
    data(1.5),
    data(1, { messages: [{ type: 'code', groups: [] }] }),
    data(1, { messages: [{ type: 'status', status: { position: 'tgt' } }] }),
    data(1, { messages: [{ type: 'words', words: { what: 'grant', pn: '<b>' } }] }),
    data(1, { messages: [{ type: 'restore' }] }),
  ])('corruption: %s', (line) => {
    expect(verdicts([line])).toEqual(['corruption']);
  });

  test('no text gets past it or makes it throw', () => {
    fc.assert(
      fc.property(fc.oneof(fc.string(), fc.json()), (line) => verdicts([line])[0]! in CHECKS),
      { seed: 1, numRuns: 500 },
    );
  });

  test('a field that a later version adds is ignored', () => {
    expect(verdicts([data(1, { later: true })])).toEqual(['taken']);
  });

  test('the longest words fit in a frame, and a longer frame is refused', () => {
    const words = { what: 'advice', topic: '"'.repeat(40), text: '"'.repeat(500) };
    const longest = data(1, { messages: [{ type: 'words', words }] });
    expect(verdicts([longest, data(2).padEnd(8193)])).toEqual(['taken', 'oversized']);
  });

  test('flood: entries for the register count for more than other frames', () => {
    const many = (changes = {}) => Array.from({ length: 700 }, (_, at) => data(at + 1, changes));
    expect(verdicts(many()).indexOf('flood')).toBe(599);
    expect(verdicts(many({ messages: [{ type: 'code', groups: [1] }] })).indexOf('flood')).toBe(54);
  });

  test.each([
    ['version', { protocol: 2, session: { shape: 'new' } }],
    ['instrument', { make: 'daido' }],
    ['instrument', { make: 'not-yet-invented' }],
    ['stations', { from: 'CCC' }],
    ['stations', { to: 'CCC' }],
    ['direction', { direction: 'down' }],
  ])('%s: a greeting with %o', (check, changes) => {
    expect(new LinkGate(OURS, 'ours').admit(hello(changes), 0)).toBe(check);
  });
});
