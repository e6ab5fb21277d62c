import type { Database } from 'better-sqlite3';
import { Refused } from '../station/refused.ts';

/** "LCLR", so that no other program's database is ever taken for a register. */
export const APPLICATION_ID = 0x4c434c52;

const FORMAT_1 = `
  CREATE TABLE entries (
    seq     INTEGER PRIMARY KEY,
    section TEXT,
    atMs    INTEGER NOT NULL,
    day     TEXT NOT NULL,
    kind    TEXT NOT NULL,
    row     INTEGER,
    train   TEXT,
    pn      TEXT,
    ink     TEXT NOT NULL,
    by      TEXT,
    text    TEXT NOT NULL,
    detail  TEXT NOT NULL,
    hash    BLOB NOT NULL
  ) STRICT;
  CREATE INDEX entries_by_day ON entries (day);
  CREATE INDEX entries_by_kind ON entries (kind, day);
  CREATE INDEX entries_by_row ON entries (section, row) WHERE row IS NOT NULL;
  CREATE INDEX entries_by_train ON entries (train, day) WHERE train IS NOT NULL;
  CREATE INDEX entries_by_pn ON entries (pn, day) WHERE pn IS NOT NULL;
  CREATE INDEX corrections ON entries (json_extract(detail, '$.of')) WHERE kind = 'correction';

  CREATE TRIGGER entries_are_not_changed BEFORE UPDATE ON entries
  BEGIN SELECT RAISE(ABORT, 'A register entry is never changed: write a correction.'); END;
  CREATE TRIGGER entries_are_not_erased BEFORE DELETE ON entries
  BEGIN SELECT RAISE(ABORT, 'A register entry is never erased: write a correction.'); END;
  CREATE TRIGGER entries_are_not_replaced BEFORE INSERT ON entries
  WHEN EXISTS (SELECT 1 FROM entries WHERE seq >= NEW.seq)
  BEGIN SELECT RAISE(ABORT, 'A register entry is only ever added at the end.'); END;

  CREATE TABLE head (seq INTEGER NOT NULL, hash BLOB NOT NULL) STRICT;
  INSERT INTO head VALUES (0, zeroblob(32));

  CREATE TABLE states (
    section TEXT PRIMARY KEY,
    state   TEXT NOT NULL,
    nowMs   INTEGER NOT NULL,
    wallMs  INTEGER NOT NULL
  ) STRICT;

  CREATE TABLE frames (
    section TEXT NOT NULL,
    seq     INTEGER NOT NULL,
    number  INTEGER NOT NULL,
    atMs    INTEGER NOT NULL,
    whole   INTEGER NOT NULL,
    picture TEXT NOT NULL,
    PRIMARY KEY (section, seq, number)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE documents (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
`;

/** Migration n brings format n to n + 1. A released one is never edited. */
const MIGRATIONS: readonly string[] = [FORMAT_1];

export const FORMAT_VERSION = MIGRATIONS.length;

/** Reads only, so that a file that is refused is left as it was. */
export function formatOf(db: Database): number {
  const version = db.pragma('user_version', { simple: true }) as number;
  const isNew = version === 0 && !db.prepare('SELECT 1 FROM sqlite_schema').get();
  if (!isNew && db.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    throw new Refused('not-a-register', `${db.name} is not a Lineclear register.`);
  }
  if (version > FORMAT_VERSION) {
    const says = `${db.name} was written by a newer Lineclear (format ${version}): install that version.`;
    throw new Refused('newer-format', says);
  }
  return version;
}

export function migrate(db: Database, from: number): void {
  if (from === FORMAT_VERSION) return;
  db.transaction(() => {
    for (const migration of MIGRATIONS.slice(from)) db.exec(migration);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${FORMAT_VERSION}`);
  })();
}

/** Whether the file itself is at fault, as against the disk, a lock or the user's rights. */
export function isDamage(error: unknown): boolean {
  const { code = '' } = error as { code?: string };
  return (
    error instanceof SyntaxError || /^(not-a-register$|SQLITE_(CORRUPT|NOTADB|ERROR))/.test(code)
  );
}
