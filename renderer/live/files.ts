import type { Outcome } from '../../preload/contract/call.ts';
import { CHUNK_BYTES, type Saved } from '../../preload/contract/files.ts';
import { send } from './calls.ts';
import { notify } from './screen.ts';
import { dispatch } from './store.ts';

function base64Of(part: Blob): Promise<string | null> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.addEventListener('loadend', () =>
      resolve((reader.result as string | null)?.split(',')[1] ?? null),
    );
    reader.readAsDataURL(part);
  });
}

/** Brings a file in, and gives the id by which a call can name it. */
export async function upload(file: File): Promise<Outcome<string>> {
  const begun = await send('file.begin', { name: file.name, bytes: file.size });
  for (let at = 0; begun.ok && at < file.size; at += CHUNK_BYTES) {
    const base64 = await base64Of(file.slice(at, at + CHUNK_BYTES));
    if (base64 === null)
      return { ok: false, code: 'unreadable', says: `${file.name} cannot be read.` };
    const appended = await send('file.append', { upload: begun.value, base64 });
    if (!appended.ok) return appended;
  }
  return begun;
}

/** Finishes a call that saves a file: says where it went, or has the browser fetch it. */
export function deliver(outcome: Outcome<Saved>): Outcome<Saved> {
  const saved = outcome.ok && outcome.value;
  if (!saved) return outcome;
  if ('path' in saved) dispatch(notify({ level: 'done', says: `Saved as ${saved.path}` }));
  else Object.assign(document.createElement('a'), { href: saved.download, download: '' }).click();
  return outcome;
}
