/** A full disk must not stop the station opening, or keep out whoever has come to deal with it. */
export function ifWritable(write: () => void): void {
  try {
    write();
  } catch {
    // The register's own alarm tells of it, as soon as any entry fails.
  }
}
