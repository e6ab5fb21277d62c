/** Backup, restore and every register that cannot be opened, through the console's own gate. */
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { AUTOMATIC_KEPT, backUp } from '../../main/register/backup.ts';
import { BACKUP_SOONEST_MS } from '../../main/register/keeping.ts';
import { finishRestore, prepareRestore } from '../../main/register/restore.ts';
import { confirmSection } from '../../main/register/writing.ts';
import { verify } from '../../main/register/verify.ts';
import { startWatchedApp } from '../support/app.ts';
import { scratchFolder } from '../support/folders.ts';
import { signIn } from '../support/signing.ts';
import { ADMINISTRATOR, setUpFolder, SM } from '../support/stations.ts';
import { tamper, Worked } from './support.ts';
import { openWorked } from './worked.ts';

const fileIn = (folder: string) => path.join(folder, 'register.sqlite');
const station = (code = 'MPR') => setUpFolder(scratchFolder(), { code });
const codes = ({ alarms }: { alarms: { code: string }[] }) => alarms.map(({ code }) => code);
const setAside = (folder: string) =>
  readdirSync(path.join(folder, 'set-aside')).map((name) =>
    fileIn(path.join(folder, 'set-aside', name)),
  );

describe('a backup', () => {
  test('is one verified file, taken while trains run', async () => {
    const worked = openWorked().run('17225');
    const { seq } = worked.register.head();
    const out = scratchFolder();
    const backing = backUp({ data: worked.folder, out });
    worked.run('17226');
    const { ok, file, last } = await backing;
    expect([ok, last.seq, readdirSync(out)]).toEqual([true, seq, [path.basename(file)]]);
    await expect(backUp({ data: worked.folder, out: file })).rejects.toThrow('is there already');
    await expect(backUp({ data: worked.folder, out: path.join(out, 'no/x') })).rejects.toThrow(
      'no such folder',
    );
  });

  test('removes only old automatic ones, and none once the register fails to verify', async () => {
    const data = await station();
    const out = scratchFolder();
    const old = Array.from(
      { length: AUTOMATIC_KEPT + 3 },
      (_, n) => `lineclear-MPR-${n}-auto.sqlite`,
    );
    const others = ['lineclear-MPR-1.sqlite', 'lineclear-MPRX-1-auto.sqlite', 'notes.txt'];
    for (const name of [...others, ...old]) writeFileSync(path.join(out, name), '');
    await backUp({ data, out, automatic: true });
    const kept = readdirSync(out);
    expect(kept).toHaveLength(AUTOMATIC_KEPT + others.length);
    expect(kept).toEqual(expect.arrayContaining(others));

    tamper(fileIn(data), 'DELETE FROM entries; UPDATE head SET seq = 0, hash = zeroblob(32)');
    const failed = await backUp({ data, out, automatic: true });
    expect(failed).toMatchObject({
      ok: false,
      says: expect.stringContaining('the last backup goes on'),
    });
    expect(readdirSync(out).sort()).toEqual([...kept, 'lineclear-MPR-unverified.sqlite'].sort());
  });

  test('runs by itself, and raises an alarm when its folder has gone', async () => {
    const data = await station();
    const folder = path.join(scratchFolder(), 'usb');
    writeFileSync(path.join(data, 'backup.json'), JSON.stringify({ folder }));
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const { views } = startWatchedApp(data);
    vi.advanceTimersByTime(BACKUP_SOONEST_MS);
    await vi.waitFor(() => expect(codes(views)).toContain('no-backup'), 20_000);
    mkdirSync(folder);
    vi.advanceTimersByTime(30 * 60_000);
    await vi.waitFor(() => expect(views.backup?.lastAtMs).toBeGreaterThan(0), 20_000);
    expect(codes(views)).not.toContain('no-backup');
    expect(readdirSync(folder)).toEqual([expect.stringMatching(/^lineclear-MPR-.*-auto\.sqlite$/)]);
  });
});

describe('a restore', () => {
  test('keeps the old register, and leaves each section unknown until it is confirmed', async () => {
    const data = await station();
    const { file } = await backUp({ data });
    const first = startWatchedApp(data);
    await signIn(first.app, SM);
    expect(await first.app.call('register.restore', { file })).toMatchObject({ code: 'sign-in' });
    await signIn(first.app, ADMINISTRATOR);
    expect(await first.app.call('register.restore', { file })).toMatchObject({ ok: true });
    expect(verify(setAside(data)[0]!).ok).toBe(true);
    first.app.close();

    const { app, views } = startWatchedApp(data);
    const { station: restored } = app.need();
    expect(codes(views)).toContain('section-unknown');
    expect(restored.state('a').end.suspended).toBe(true);
    expect(restored.register.latest(9).find(({ kind }) => kind === 'restored')).toMatchObject({
      ink: 'red',
      by: ADMINISTRATOR.name,
    });
    const restore = () => restored.submit('a', { type: 'entry', entry: { type: 'restore' } });
    expect(restore()).not.toBeNull();
    await signIn(app, SM);
    const agreed = {
      section: 'a',
      name: 'B. Singh',
      pn: '41',
      agreed: '17225 is in; section clear',
    };
    expect(await app.call('register.confirm-section', agreed)).toMatchObject({ ok: true });
    expect(codes(views)).not.toContain('section-unknown');
    expect(await app.call('register.confirm-section', agreed)).toMatchObject({
      code: 'section-known',
    });
    app.close();
    expect(startWatchedApp(data).views.unknownSections).toEqual([]);
  });

  test.each(['at rest', 'with a train in the section'])(
    'of a backup made %s leads back to block working',
    async (when) => {
      const before = openWorked().run('17225');
      if (when !== 'at rest') before.begin('17226');
      before.clock.advance(180_000);
      const { file } = await backUp({ data: before.folder });
      before.runUntil(() => before.idle);
      before.run('17227', 'in').close();
      await prepareRestore({ data: before.folder, backup: file, by: null });
      finishRestore(before.folder);

      const worked = new Worked(before.folder).withoutSyncing();
      onTestFinished(() => worked.close());
      const restore = () =>
        worked.station.submit('a', {
          type: 'entry',
          entry: { type: 'begin', procedure: 'restore' },
        });
      worked.clock.advance(600_000);
      restore();
      expect(worked.runUntil(() => worked.idle, 600_000)).toBe(false);
      confirmSection(worked.station, { section: 'a', name: 'B. Singh', pn: '41', agreed: 'Clear' });
      restore();
      expect(worked.runUntil(() => worked.idle)).toBe(true);
      expect(worked.run('17228').entries('line-clear-obtained').at(-1)).toMatchObject({
        train: '17228',
        ink: 'black',
      });
    },
  );

  test('by copying a backup by hand leaves them unknown too', async () => {
    const data = await station();
    copyFileSync((await backUp({ data })).file, fileIn(data));
    const { app, views } = startWatchedApp(data);
    expect(views.unknownSections).toEqual(['a']);
    expect(
      app
        .need()
        .station.register.latest(9)
        .map(({ kind }) => kind),
    ).toContain('restored');
  });

  test("refuses another station's backup, a changed one and a file that is none", async () => {
    const data = await station();
    const changed = (await backUp({ data })).file;
    tamper(changed, "UPDATE entries SET text = 'x' WHERE seq = 2");
    const text = path.join(scratchFolder(), 'notes.sqlite');
    writeFileSync(text, 'Not a database, though it has the name of one.');
    const { app } = startWatchedApp(data);
    const { desk } = app;
    await signIn(app, ADMINISTRATOR);
    for (const [file, says] of [
      [(await backUp({ data: await station('XYZ') })).file, 'a backup of station XYZ'],
      [changed, 'Entry 2 has been changed'],
      [text, 'cannot be read as a register'],
    ]) {
      expect(await app.call('register.restore', { file })).toMatchObject({
        says: expect.stringContaining(says!),
      });
    }
    expect(app.desk).toBe(desk);
    expect(readdirSync(data).filter((name) => /restoring|set-aside/.test(name))).toEqual([]);
  });
});

describe('a register that cannot be opened', () => {
  const damages: Record<string, (file: string) => void> = {
    overwritten: (file) => writeFileSync(file, 'x'.repeat(9000)),
    emptied: (file) => writeFileSync(file, ''),
    'cut short': (file) => writeFileSync(file, readFileSync(file).subarray(0, 6000)),
    "another program's": (file) => new Database(file).exec('PRAGMA application_id = 7').close(),
    'without its settings': (file) => tamper(file, 'DELETE FROM documents'),
    'with a garbled state': (file) => tamper(file, "REPLACE INTO states VALUES ('a', '{', 0, 0)"),
  };

  test.each(Object.keys(damages))(
    '%s is set aside as it was, and no first run is offered',
    async (damage) => {
      const data = await station();
      damages[damage]!(fileIn(data));
      const bytes = readFileSync(fileIn(data));
      vi.spyOn(console, 'error').mockImplementation(() => {});
      for (const _start of [1, 2]) {
        const { app, views } = startWatchedApp(data);
        expect([views.station, views.registerFault?.kind, codes(views)]).toEqual([
          null,
          'lost',
          ['no-register'],
        ]);
        expect(await app.call('practice.open', {})).toMatchObject({ code: 'no-register' });
        app.close();
      }
      expect(setAside(data).map((file) => readFileSync(file).equals(bytes))).toEqual([true]);
    },
  );

  test('is restored from the backups that it offers', async () => {
    const data = await station();
    await backUp({ data });
    rmSync(fileIn(data));
    const { app, views } = startWatchedApp(data);
    await app.call('recovery.restore', { file: views.registerFault!.backups.files[0]!.file });
    expect([views.registerFault, views.station?.settings.code, views.unknownSections]).toEqual([
      null,
      'MPR',
      ['a'],
    ]);
    expect(await app.call('recovery.begin-again', {})).toMatchObject({ code: 'not-lost' });
  });

  test('is begun again with every section unknown', async () => {
    const data = await station();
    damages.overwritten!(fileIn(data));
    const { app, views } = startWatchedApp(data, false);
    await app.call('recovery.begin-again', {});
    expect(views.registerFault).toBeNull();
    app.close();
    await setUpFolder(data);
    expect(startWatchedApp(data).views.unknownSections).toEqual(['a']);
  });

  test('from a newer version is refused, and not a byte is changed', async () => {
    const data = await station();
    const { file } = await backUp({ data, out: scratchFolder() });
    new Database(fileIn(data)).exec('PRAGMA user_version = 99').close();
    const bytes = readFileSync(fileIn(data));
    const { app, views } = startWatchedApp(data);
    expect(views.registerFault).toMatchObject({
      kind: 'newer',
      says: expect.stringContaining('format 99'),
    });
    for (const call of ['recovery.restore', 'recovery.begin-again', 'recovery.try-again']) {
      expect(await app.call(call, { file })).toMatchObject({ ok: false });
    }
    expect(() => verify(fileIn(data))).toThrow('newer Lineclear');
    expect(readFileSync(fileIn(data)).equals(bytes)).toBe(true);
    expect(existsSync(`${fileIn(data)}-wal`)).toBe(false);
  });

  test('one that is deleted while in use raises an alarm', async () => {
    const data = await station();
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    const { app, views } = startWatchedApp(data);
    rmSync(fileIn(data));
    vi.advanceTimersByTime(10_000);
    app.publisher.flush();
    expect(codes(views)).toContain('file-gone');
  });

  test('a section that has lost its state is unknown, not closed', () => {
    const worked = openWorked().run('17225');
    worked.close();
    tamper(worked.file, 'DELETE FROM states');
    expect(startWatchedApp(worked.folder).views.unknownSections).toEqual(['a']);
  });
});
