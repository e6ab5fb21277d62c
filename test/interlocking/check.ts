/** npm run check:interlocking [-- --quick] [--only WORD] */
import { parseArgs } from 'node:util';
import { INVARIANTS } from './invariants.ts';
import { ENTRIES, Finder } from './locks-out.ts';
import { FULL, nameOf, QUICK } from './scopes.ts';
import { search } from './search.ts';
import { inWords } from './trace.ts';
import { Model, type Scope } from './world.ts';

const { values } = parseArgs({
  options: { quick: { type: 'boolean' }, only: { type: 'string' }, verbose: { type: 'boolean' } },
});

const isWanted = (name: string) => name.toLowerCase().includes(values.only?.toLowerCase() ?? '');
const count = (of: number, width: number) => of.toLocaleString('en').padStart(width);

function searchAll(scopes: Scope[]): boolean {
  console.log(`${INVARIANTS.length} invariants and 3 ways back, in every state within the bounds`);
  console.log(`${''.padEnd(46)}At once  In flight     States        Steps   CPU s`);
  let holds = true;
  let total = 0;
  for (const scope of scopes) {
    const started = process.cpuUsage();
    const { states, steps, violation } = search(new Model(scope));
    const seconds = Math.round(process.cpuUsage(started).user / 1e6);
    const bounds = count(scope.atOnce, 7) + count(scope.inFlight, 11);
    const found = count(states, 11) + count(steps, 13) + count(seconds, 8);
    console.log(nameOf(scope).padEnd(46) + bounds + found);
    if (violation) console.log(`\n${inWords(violation)}\n`);
    holds &&= !violation;
    total += states;
  }
  console.log(`${count(total, 0)} states: ${holds ? 'no violation' : 'VIOLATED'}`);
  return holds;
}

function takeOutEachLock(): boolean {
  const finder = new Finder();
  const tally = { drill: 0, search: 0, nothing: 0 };
  for (const entry of ENTRIES) {
    const drill = finder.byDrill(entry);
    const found = drill ?? finder.bySearch(entry);
    tally[drill ? 'drill' : found ? 'search' : 'nothing'] += 1;
    if (drill && !values.verbose) continue;
    console.log(`Without ${entry.code} on ${entry.operation}: ${found ?? 'NOT FOUND'}`);
  }
  console.log(
    `${ENTRIES.length} locks taken out in turn: ${tally.drill} found by a drill, ` +
      `${tally.search} by the search, ${tally.nothing} by nothing`,
  );
  return tally.nothing === 0;
}

const scopes = (values.quick ? QUICK : FULL).filter((scope) => isWanted(nameOf(scope)));
const results = [
  ...(scopes.length > 0 ? [searchAll(scopes)] : []),
  ...(isWanted('locks') ? [takeOutEachLock()] : []),
];
if (results.length === 0) console.error(`No search is named "${values.only}".`);
process.exitCode = results.length > 0 && results.every(Boolean) ? 0 : 1;
