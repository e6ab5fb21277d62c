import { describe, expect, onTestFinished, test } from 'vitest';
import { FAMILY, MAKES } from '../../main/block/controls.ts';
import { alarmsOf } from '../../main/procedures/alarms.ts';
import { isAtRest } from '../../main/procedures/ledger.ts';
import { Line, type Fit } from './line.ts';
import { SCENES } from './scenes.ts';

function inOrder(kinds: string[], wanted: string[]) {
  const found: string[] = [];
  for (const kind of kinds) if (kind === wanted[found.length]) found.push(kind);
  return found;
}

const FITS: Fit[] = MAKES.flatMap((make) =>
  (['X', 'Y'] as const).flatMap((from) =>
    [false, true].map((sidings) => ({ make, from, sidings })),
  ),
);

describe.each(Object.entries(SCENES))('two SMs working by the book finish: %s', (_, scene) => {
  const fits = FITS.filter(({ make }) => !scene.panelsOnly || FAMILY[make] === 'panel');
  test.each(fits)('$make from $from, sidings $sidings', (fit) => {
    const line = new Line(fit);
    onTestFinished(() => line.close());
    scene.play(line);
    line.finish();

    expect(inOrder(line.near.kinds, scene.writes)).toEqual(scene.writes);
    for (const { noted, refusals, ledger, state, station } of line.ends) {
      const wrong = noted.filter(({ fact }) =>
        ['irregularity', 'failure-seen'].includes(fact.kind),
      );
      expect(wrong.slice(Number(!!scene.irregular))).toEqual([]);
      expect(refusals).toEqual(scene.refusals ?? []);
      expect(alarmsOf(ledger, station.section('a'))).toEqual([]);
      expect(isAtRest(ledger)).toBe(true);
      expect(state.end).toMatchObject({ position: 'closed', buzzer: 'off', down: [] });
      expect(state.end.controls).toMatchObject({
        lss: 'normal',
        home: 'normal',
        'siding-key': 'in',
      });
    }
  });
});
