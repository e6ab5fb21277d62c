/** The process that is killed: two stations passing trains, telling of each entry once it is shown. */
import { writeSync } from 'node:fs';
import { flushCompileCache } from 'node:module';
import type { Make } from '../../main/block/controls.ts';
import { hex } from '../../main/register/chain.ts';
import { Worked } from '../register/support.ts';

// Node would do this on exit, which never comes.
flushCompileCache();

const [folder, make, when, count] = process.argv.slice(2);
const worked = new Worked(folder!, make as Make);
const die = () => process.kill(process.pid, 'SIGKILL');
let writes = 0;

for (const [name, station] of Object.entries({
  home: worked.station,
  far: worked.neighbour.station,
})) {
  const { register } = station;
  const transaction = register.transaction.bind(register);
  register.transaction = (work) => {
    const fatal = (writes += 1) === Number(count);
    transaction(() => {
      work();
      if (fatal && when === 'before-commit') die();
    });
    if (fatal && when === 'after-commit') die();
  };
  station.stepped.add(({ noted }) => {
    if (noted.length === 0) return;
    const { seq, hash } = register.head();
    writeSync(1, `${name} ${seq} ${hex(hash)}\n`);
  });
}

while (worked.runUntil(() => worked.idle)) {
  const { rows } = worked.station.state('a').ledger;
  worked.begin(String(17_000 + rows), rows % 2 ? 'in' : 'out');
  worked.clock.advance(60_000);
}
// The robots have met something that only a person could put right.
process.exit(0);
