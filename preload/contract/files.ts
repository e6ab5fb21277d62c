/** Files that the user brings and takes away. */
import { z } from 'zod';
import { line } from '../../main/procedures/text.ts';
import { command, gives } from './call.ts';

export const CHUNK_BYTES = 768 * 1024;
export const LARGEST_UPLOAD_BYTES = 256 * 1024 * 1024;

/** Names a file that has been brought in. */
export const uploadId = z.uuid();

/** Where it was saved, or the address that a browser fetches it from. Null if the user said no. */
export type Saved = { path: string } | { download: string } | null;

export const FILE_CALLS = {
  'file.begin': gives<string>()('staff', z.object({ name: line(255), bytes: z.int().min(0) })),
  'file.append': command(
    'staff',
    z.object({ upload: uploadId, base64: z.string().max((CHUNK_BYTES / 3) * 4) }),
  ),
  /** Null if the user said no, or if the host has no way to ask. */
  'folder.choose': gives<string | null>()('anyone', z.object({})),
};
