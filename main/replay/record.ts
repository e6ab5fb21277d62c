/** Keeps a frame, in the step's own transaction, whenever what a section shows has changed. */
import { standingOf } from '../console/section-view.ts';
import type { Station, Stepped } from '../station/station.ts';
import { changesOf } from './changes.ts';
import { PICTURE_FORMAT, WHOLE_EVERY, type Picture } from './picture.ts';

const LAST = 'SELECT number FROM frames WHERE section = ? ORDER BY seq DESC, number DESC LIMIT 1';
const INSERT =
  'INSERT INTO frames VALUES (?, (SELECT coalesce(max(seq), 0) FROM entries), ?, ?, ?, ?)';

function pictureOf({ settings }: Station, { state, section }: Stepped): Picture {
  // Letting go of a button is not written, so no button is ever shown down.
  const shown = standingOf({ ...state, end: { ...state.end, down: [] } }, section);
  return {
    format: PICTURE_FORMAT,
    station: { code: settings.code, sections: settings.sections.map(({ id }) => id) },
    ...shown,
    indications: { ...shown.indications, lit: true, galvo: false },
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
