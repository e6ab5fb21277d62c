import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { drill } from '../../main/cli/drill.ts';
import { Register } from '../../main/register/register.ts';
import { scratchFolder } from '../support/folders.ts';

const HEAD = 'instrument podanur\n';

function run(sources: (string | Buffer)[], data?: string) {
  const folder = scratchFolder();
  const files = sources.map((source, index) => {
    const file = path.join(folder, `${index}.drill`);
    writeFileSync(file, source);
    return file;
  });
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const code = drill(files, { data });
  const lines = log.mock.calls.map(([line]) => String(line).replace(`${folder}${path.sep}`, ''));
  log.mockRestore();
  return { code, lines };
}

test('a drill that holds exits 0, whatever its case, comments, line ends or encoding', () => {
  const source =
    '# a comment\r\nINSTRUMENT Daido\r\n\r\nx SET sm-key IN # the key\r\nExpect y Block CLOSED';
  const utf16 = Buffer.from(`\uFEFF${source}`, 'utf16le');
  expect(run([source, `\uFEFF${source}`, utf16])).toEqual({
    code: 0,
    lines: ['ok    0.drill', 'ok    1.drill', 'ok    2.drill'],
  });
});

test.each([
  ['expect X block tgt', 'closed'],
  ['X set sm-key in\nexpect refused', 'it went through'],
  ['X ticket\nX set sm-key in\nexpect refused', 'it went through'],
  ['X beat 1\nexpect refused "shunt key"', `"The SM's key is out: insert and turn it."`],
  ['expect X register ticket', 'no such entry'],
  ['expect X line free', 'no axle counter'],
  ['expect X counter cancel 1', '0'],
])('a failed expectation exits 1, with its line and what was shown: %s', (body, shown) => {
  const lines = body.split('\n');
  expect(run([HEAD + body])).toEqual({
    code: 1,
    lines: [`FAIL  0.drill: line ${lines.length + 1}: ${lines.at(-1)}; shown: ${shown}`],
  });
});

test.each([
  ['', 'names no instrument'],
  ['instrument neale', 'line 1: expected one of kyosan'],
  [`${HEAD}Z beat 1`, 'line 2: expected X, Y, expect'],
  [`${HEAD}X beat 0`, 'line 2: expected a number from 1 to 99'],
  [`${HEAD}X set lss tgt`, 'line 2: expected one of normal, reversed'],
  [`${HEAD}X suspend no quotes`, 'line 2: expected up to 500 characters in double quotes'],
  [`${HEAD}X suspend "open`, 'line 2: expected up to 500 characters in double quotes'],
  [`${HEAD}wait 5`, 'line 2: expected a time such as 90s'],
  [`${HEAD}at 25:00:00`, 'line 2: expected a time such as 10:05:20'],
  [`${HEAD}start 2026-02-30 10:00:00`, 'line 2: expected a date'],
  [`${HEAD}X grant now`, 'line 2: expected the end of the line'],
  [`${HEAD}expect X register nonsense`, 'line 2: expected a kind of entry'],
  [`${HEAD}expect X register ticket ink=blue`, 'line 2: expected train=17225'],
  [`${HEAD}wait 1s\nsiding X slip`, 'line 3: set-up must come before'],
  [`${HEAD}expect X block tgt\nX jump`, 'line 3: expected one of beat'],
])('a drill that cannot be parsed exits 2, and none of it runs: %j', (source, says) => {
  expect(run([source])).toEqual({ code: 2, lines: [expect.stringContaining(says)] });
});

test('every file is run, and the worst gives the exit code', () => {
  const { code, lines } = run([`${HEAD}expect X tol on`, 'nonsense', HEAD]);
  expect([code, ...lines.map((line) => line.split(' ')[0])]).toEqual([2, 'FAIL', 'ERROR', 'ok']);
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  expect(drill(['no-such.drill'], {})).toBe(2);
  log.mockRestore();
});

test('times are as printed, and only the statements that say so take time', () => {
  const source = `${HEAD}start 2026-01-05 23:59:00
    X suspend "test"
    expect X register suspended time=23:59
    at 23:59:20
    X cross-check
    expect X register cross-checked time=24:00`;
  expect(run([source]).code).toBe(0);
});

test('--data keeps both registers, and never writes over one', () => {
  const data = path.join(scratchFolder(), 'kept');
  expect(run([`${HEAD}X suspend "test"`], data).code).toBe(0);
  expect(existsSync(path.join(data, 'X'))).toBe(true);
  const register = new Register(path.join(data, 'Y'));
  expect(register.latest(20)).toContainEqual(
    expect.objectContaining({ kind: 'suspended', by: 'Sample SM' }),
  );
  register.close();
  expect(run([HEAD], data)).toEqual({
    code: 2,
    lines: [expect.stringContaining('already holds a register')],
  });
  expect(() => run([HEAD, HEAD], data)).toThrow('one drill file');
});
