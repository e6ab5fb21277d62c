/** One seed's run: ten new stations work until enough trains have run, and are then audited. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { MAKES } from '../../main/block/controls.ts';
import { linkedStation } from '../link/stations.ts';
import { auditRegisters } from './audit.ts';
import { Cable } from './cable.ts';
import { Pc } from './pc.ts';
import { Post, type Ends } from './post.ts';
import { Track } from './track.ts';
import { Traffic } from './traffic.ts';
import { Violation, World } from './world.ts';

const CODES = Array.from('ABCDEFGHIJ', (letter) => `S${letter}`);

export interface Shift {
  seed: number;
  trains: number;
}

export interface Outcome extends Shift {
  counts: Record<string, number>;
  failure: { says: string; trace: string[] } | null;
}

function settingsOf(place: number, seed: number) {
  const sides = [place - 1, place + 1].filter((other) => CODES[other]);
  const neighbours = sides.map((other) => {
    const west = Math.min(place, other);
    const section = {
      id: `${CODES[west]}-${CODES[west + 1]}`.toLowerCase(),
      make: MAKES[(west + seed) % MAKES.length],
      controlled: west % 4 === 0,
      evaluator: place === west,
      cancelTimerS: 90,
      bell: { pauseMs: 400, endMs: 1000 },
    };
    return [CODES[other], section];
  });
  return linkedStation(CODES[place], Object.fromEntries(neighbours));
}

function traceFacts(world: World, post: Post) {
  post.pc.switched.add((running) => world.note(post.id, post.code, running ? 'on' : 'power cut'));
  post.stepped.add(({ noted, refusal }) => {
    for (const { fact, train } of noted) world.note(post.id, post.code, train ?? '-', fact);
    if (refusal) world.note(post.id, post.code, 'refused', refusal.code);
  });
}

function work(world: World, pcs: Pc[], trains: number) {
  const sections = pcs.slice(1).map((east, west) => {
    const { id } = east.settings.sections[0];
    const ends: Ends = [new Post(pcs[west], id), new Post(east, id)];
    for (const post of ends) traceFacts(world, post);
    const track = new Track(world, ends);
    return { ends, track, traffic: new Traffic(world, ends, track, new Cable(world, ends)) };
  });
  for (const pc of pcs) pc.start();
  while ((world.counts.trains ?? 0) < trains) world.clock.advance(1000);
  world.windingDown = true;
  // Long enough at rest for the last faults to end, and the last losses to be told.
  for (let quietS = 0; quietS < 45; world.clock.advance(1000)) {
    quietS = sections.every(({ traffic }) => traffic.atRest) ? quietS + 1 : 0;
  }
  for (const pc of pcs) pc.stop();
  for (const { ends, track } of sections) auditRegisters(ends, track.runs);
}

export function runShift({ seed, trains }: Shift): Outcome {
  const world = new World(seed);
  const folder = mkdtempSync(path.join(tmpdir(), 'lineclear-simulation-'));
  const pcs = CODES.map((code, at) => new Pc(world, settingsOf(at, seed), path.join(folder, code)));
  let failure = null;
  try {
    work(world, pcs, trains);
  } catch (error) {
    failure =
      error instanceof Violation
        ? { says: error.message, trace: world.trace(error) }
        : { says: (error as Error).stack!, trace: [] };
  }
  for (const pc of pcs) pc.stop();
  rmSync(folder, { recursive: true });
  return { seed, trains, counts: world.counts, failure };
}
