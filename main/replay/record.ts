/** Keeps a frame, in the step's own transaction, whenever what a section shows has changed. */
import { sectionViewOf } from '../console/section-view.ts';
import { durable } from '../station/section-state.ts';
import type { Station, Stepped } from '../station/station.ts';
import { changesOf } from './changes.ts';
import { PICTURE_FORMAT, WHOLE_EVERY, type Picture } from './picture.ts';

const LAST = 'SELECT number FROM frames WHERE section = ? ORDER BY seq DESC, number DESC LIMIT 1';
const INSERT =
  'INSERT INTO frames VALUES (?, (SELECT coalesce(max(seq), 0) FROM entries), ?, ?, ?, ?)';

function pictureOf(station: Station, { state, section, wallMs }: Stepped): Picture {
  const { settings } = station;
  // Letting go of a button is not written, so no button is ever shown down.
  const end = { ...durable(state).end, far: state.end.far };
  const around = { station: settings, section, nowMs: station.nowMs(), wallMs };
  const view = sectionViewOf({ ...state, end }, around);
  return {
    format: PICTURE_FORMAT,
    station: { code: settings.code, sections: settings.sections.map(({ id }) => id) },
    section,
    indications: { ...view.indications, lit: true, galvo: false },
    state: view.state,
    train: view.train,
    sidingKey: view.sidingKey,
  };
}

export function frameRecorder(station: Station): (stepped: Stepped) => void {
  const written = new Map<string, { number: number; picture: Picture }>();
  return (stepped) => {
    const { register } = station;
    const { id } = stepped.section;
    const picture = pictureOf(station, stepped);
    const last = register.sql<{ number: number }>(LAST).get(id)?.number ?? 0;
    // The frame remembered here is not the last on disk if its transaction failed.
    const before = written.get(id);
    const changes = before?.number === last ? changesOf(before.picture, picture) : null;
    if (changes && Object.keys(changes).length === 0) return;
    const number = last + 1;
    const whole = !changes || number % WHOLE_EVERY === 0;
    const stored = JSON.stringify(whole ? picture : changes);
    register.sql(INSERT).run(id, number, stepped.wallMs, Number(whole), stored);
    written.set(id, { number, picture });
  };
}
