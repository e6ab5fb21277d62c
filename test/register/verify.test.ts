import { closeSync, openSync, statSync, truncateSync, writeSync } from 'node:fs';
import { expect, test } from 'vitest';
import { hex } from '../../main/register/chain.ts';
import { officeDraftOf } from '../../main/register/entry.ts';
import { Register } from '../../main/register/register.ts';
import { closingHash, verify } from '../../main/register/verify.ts';
import { scratchFolder } from '../support/folders.ts';
import { at, tamper, ZONE } from './support.ts';

function write(folder: string, ...texts: string[]) {
  const register = new Register(folder);
  const stamp = { atMs: at('10:00:00'), zone: ZONE, by: 'K. Rao' };
  register.append(texts.map((text) => officeDraftOf({ kind: 'remark', text }, stamp)));
  const { seq, hash } = register.head();
  register.close();
  return { folder, file: register.db.name, closing: `${seq}:${hex(hash)}` };
}

const ten = () => write(scratchFolder(), ...'abcdefghij'.split(''));

test('a register that nobody has touched verifies, whatever its text', () => {
  const { file, closing } = write(
    scratchFolder(),
    'रमेश శ్రీను 🚂',
    'half \ud83d a pair',
    'nul \0 "\\',
  );
  expect(verify(file)).toMatchObject({ ok: true, says: expect.stringContaining(closing) });
});

test.each(['section', 'day', 'kind', 'train', 'pn', 'ink', 'by', 'text', 'detail', 'atMs', 'row'])(
  'a change to %s is found',
  (column) => {
    const { file } = ten();
    tamper(file, `UPDATE entries SET ${column} = '7' WHERE seq IN (4, 8)`);
    expect(verify(file)).toMatchObject({
      ok: false,
      says: expect.stringMatching(/^Entry 4 has been changed/),
    });
  },
);

test.each([
  ['UPDATE entries SET hash = zeroblob(32) WHERE seq = 10', 'Entry 10 has been changed'],
  ['DELETE FROM entries WHERE seq = 1', 'Entry 1 has been removed'],
  ['DELETE FROM entries WHERE seq IN (5, 6)', 'Entry 5 has been removed'],
  [
    'DELETE FROM entries WHERE seq = 5; UPDATE entries SET seq = seq - 1 WHERE seq > 5',
    'Entry 5 has been changed',
  ],
  ['DELETE FROM entries WHERE seq = 10', 'Entry 10 has been cut from the end'],
  ['DELETE FROM entries', 'Entry 1 has been cut from the end'],
  ['DELETE FROM entries WHERE seq > 7; DELETE FROM head', 'Entry 8 may have been cut from the end'],
  ['UPDATE entries SET seq = 0 WHERE seq = 3', 'Entry 0 was added'],
  ['DROP TABLE entries', 'Entry 1 cannot be read'],
])('%s: %s', (sql, says) => {
  const { file } = ten();
  tamper(file, sql);
  expect(verify(file)).toMatchObject({ ok: false, says: expect.stringContaining(says) });
});

test('working on does not hide a cut', () => {
  const { file, folder } = ten();
  tamper(file, 'DELETE FROM entries WHERE seq > 7');
  write(folder, 'k', 'l', 'm', 'n');
  expect(verify(file).says).toBe('Entry 8 has been removed: the next is entry 11.');
});

test('a chain that is forged whole is found only by a hash that was kept elsewhere', () => {
  const { file, folder, closing } = ten();
  const printed = [closingHash(closing.slice(0, 19).toUpperCase())];
  expect(verify(file, printed).ok).toBe(true);
  tamper(
    file,
    'DELETE FROM entries WHERE seq > 7; UPDATE head SET (seq, hash) = (SELECT seq, hash FROM entries WHERE seq = 7)',
  );
  expect(verify(file).ok).toBe(true);
  expect(verify(file, printed).says).toContain(
    'Entry 8 has been cut from the end: the printed page',
  );
  write(folder, 'x', 'y', 'z');
  expect(verify(file, printed).says).toContain('Entry 10 does not match the printed page');
  expect(() => closingHash('10:abc')).toThrow('16 to 64 digits');
});

test('a file that is damaged or cut short does not verify', () => {
  const damaged = ten().file;
  const handle = openSync(damaged, 'r+');
  writeSync(handle, Buffer.alloc(4096, 1), 0, 4096, 2 * 4096);
  closeSync(handle);
  expect(verify(damaged).ok).toBe(false);
  const short = ten().file;
  truncateSync(short, statSync(short).size / 2);
  expect(verify(short).ok).toBe(false);
});
