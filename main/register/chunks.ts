const CHUNK_CHARACTERS = 64 * 1024;

/** Joins small pieces of text, since a stream costs more for each write than for each byte. */
export function* inChunks(pieces: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_CHARACTERS) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}
