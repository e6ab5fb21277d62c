/** Compiles the firmware for the ATmega32U4, and runs its logic on this PC. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, test } from 'node:test';
import { decodeInput, encodeOutput, type InputReport } from '../../native/protocol.ts';
import { demand } from './tools.ts';
import {
  CONTACT_BITS,
  INPUT_VECTORS,
  maskOf,
  OUTPUT_BITS,
  OUTPUT_VECTORS,
  UNREADABLE_OUTPUTS,
} from './vectors.ts';

const CORES = '/usr/share/arduino/hardware';
demand('the firmware check', {
  'g++': 'g++',
  'avr-g++': 'gcc-avr avr-libc',
  'arduino-builder': 'arduino-builder',
  [`${CORES}/arduino/avr`]: 'arduino-core-avr',
});

const folder = mkdtempSync(path.join(tmpdir(), 'lineclear-firmware-'));
after(() => rmSync(folder, { recursive: true, force: true }));
const host = path.join(folder, 'host');
execFileSync('g++', [
  ...'-std=c++11 -Wall -Wextra -Werror -Wno-parentheses -fsanitize=undefined'.split(' '),
  '-fno-sanitize-recover',
  `-o${host}`,
  path.join(import.meta.dirname, 'firmware-host.cpp'),
]);

function play(...commands: string[]) {
  const printed = execFileSync(host, { input: commands.join('\n'), encoding: 'utf8' });
  const all = (what: string) => printed.match(new RegExp(`(?<=${what} )\\w+`, 'g')) ?? [];
  return {
    hex: [...all('report')],
    reports: all('report').map((hex) => decodeInput(Buffer.from(hex, 'hex')) as InputReport),
    outputs: all('outputs').map(Number),
  };
}

const hear = (session: number, strokes = 0) =>
  `hear ${Buffer.from(encodeOutput({ session, on: ['free-handle'], flashing: [], strokes })).toString('hex')}`;
const RED_AND_LOCKED = maskOf(OUTPUT_BITS, ['tol', 'lss-red', 'home-red']);
const HOST_LAMP = 2 ** 30;
const WORKING = HOST_LAMP + maskOf(OUTPUT_BITS, ['free-handle']);
const BELL = 2 ** 31;

function strokesAfter(...commands: string[]) {
  const watch = Array.from({ length: 150 }, () => 'wait 10 outputs');
  const { outputs } = play('new 1 0', ...commands, ...watch);
  return outputs.filter((bits, at) => bits >= BELL && !(outputs[at - 1]! >= BELL)).length;
}

void test('it compiles for the Arduino Leonardo', (t) => {
  const printed = execFileSync(
    'arduino-builder',
    [
      ...`-compile -hardware ${CORES} -hardware /usr/share/arduino-builder`.split(' '),
      ...'-tools /usr/bin -fqbn arduino:avr:leonardo'.split(' '),
      // Debian's core uses a name that Debian's compiler does not define for C++.
      '-prefs=compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__',
      `-build-path=${mkdtempSync(path.join(folder, 'avr-'))}`,
      path.join(import.meta.dirname, '../../native/firmware/lineclear_panel/lineclear_panel.ino'),
    ],
    { encoding: 'utf8' },
  );
  assert.match(printed, /Sketch uses \d+ bytes/);
  for (const size of printed.match(/^.* uses? \d+ bytes \(\d+%\)/gm) ?? []) t.diagnostic(size);
});

void test('it sends the input vectors', () => {
  for (const { hex, report } of INPUT_VECTORS) {
    const { session, seq, timeMs, fitted, closed } = report;
    const played = play(
      `new ${maskOf(CONTACT_BITS, fitted)} ${timeMs - 11} skip ${seq}`,
      session === 0 ? '' : hear(session),
      `raw ${maskOf(CONTACT_BITS, closed)} wait 10 run 1`,
    );
    assert.deepEqual(played.hex, [hex]);
  }
});

void test('it shows the output vectors, and flashes what is to flash', () => {
  for (const { hex, report } of OUTPUT_VECTORS) {
    const steady = HOST_LAMP + maskOf(OUTPUT_BITS, report.on);
    assert.deepEqual(play(`new 1 0 hear ${hex} wait 1 outputs wait 512 outputs`).outputs, [
      steady + maskOf(OUTPUT_BITS, report.flashing),
      steady,
    ]);
  }
});

void test('it is red and locked until it hears a host, and 2 s after it last did', () => {
  for (const startMs of [0, 2 ** 32 - 1000]) {
    const { outputs, reports } = play(
      `new 1 ${startMs} outputs ${hear(7)} wait 1999 outputs run 1 outputs`,
    );
    assert.deepEqual(outputs, [RED_AND_LOCKED, WORKING, RED_AND_LOCKED]);
    assert.equal(reports[0]!.session, 0);
  }
});

void test('a report that cannot be read frees nothing, and is no heartbeat', () => {
  for (const [fault, hex] of Object.entries(UNREADABLE_OUTPUTS)) {
    const script = `new 1 0 ${hear(7)} wait 1500 hear ${hex} outputs wait 500 outputs`;
    assert.deepEqual(play(script).outputs, [WORKING, RED_AND_LOCKED], fault);
  }
});

void test('it sends a heartbeat every 250 ms', () => {
  const { reports } = play('new 1 0 run 1000');
  assert.deepEqual(
    reports.map(({ seq, timeMs }) => `${seq} at ${timeMs}`),
    ['0 at 250', '1 at 500', '2 at 750', '3 at 1000'],
  );
});

void test('a bouncing contact is one press, and does not hold up another', () => {
  const bounce = 'raw 5 run 4 raw 4 run 4';
  const { reports } = play(`new 5 0 ${bounce} ${bounce} ${bounce} raw 5 run 30`);
  assert.deepEqual(
    reports.map(({ timeMs, closed }) => `${closed.join('+')} at ${timeMs}`),
    ['tgt at 11', 'bell+tgt at 35'],
  );
});

void test('beats keep their own times while the PC is not reading', () => {
  const beat = 'raw 1 wait 100 raw 0 wait 200';
  assert.deepEqual(
    play(`new 1 0 ${hear(7)} ${beat} ${beat} run 10`).reports.map(({ timeMs }) => timeMs),
    [11, 111, 311, 411],
  );
  const { reports } = play(`new 3 0 ${`${beat} `.repeat(20)} raw 2 wait 20 run 40`);
  assert.deepEqual([reports.length, reports.at(-1)!.closed], [32, ['pb2']]);
});

void test('beats from before a session are not replayed in it', () => {
  const { reports } = play(`new 1 0 raw 1 wait 100 raw 0 wait 100 ${hear(7)} run 10`);
  assert.deepEqual(
    reports.map(({ session, closed }) => [session, closed]),
    [[7, []]],
  );
});

void test('the bell strikes once for each stroke counted, and never for a new session', () => {
  assert.equal(strokesAfter(hear(7, 254), hear(7, 1), hear(7, 1)), 3);
  assert.equal(strokesAfter(hear(7, 250), hear(8, 0)), 0);
});
