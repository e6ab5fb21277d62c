/** Where this copy's own files are, whether it runs from source or from out/. */
import path from 'node:path';

export const FROM_SOURCE = import.meta.filename.endsWith('.ts');

const ROOT = path.resolve(path.dirname(import.meta.filename), FROM_SOURCE ? '..' : '../..');

export function installed(...parts: string[]): string {
  return path.join(ROOT, ...parts);
}
