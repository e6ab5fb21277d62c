/** A section's pairing. It holds a private key, so it stays out of the register and its backups. */
import { X509Certificate, createPrivateKey } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { closeSync, fsyncSync, openSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { endpointSchema } from '../../preload/contract/link.ts';
import { messageOf, Refused } from '../station/refused.ts';

const pairSchema = z.object({
  format: z.literal(1),
  endpoint: endpointSchema,
  credentials: z
    .object({ key: z.string(), cert: z.string() })
    .refine(({ key, cert }) => new X509Certificate(cert).checkPrivateKey(createPrivateKey(key))),
  /** The pin: the SHA-256 fingerprint of the neighbour's certificate. */
  peer: z.string(),
});
export type Pair = z.infer<typeof pairSchema>;

export class PairFile {
  readonly #file: string;

  constructor(folder: string, sectionId: string) {
    this.#file = path.join(folder, 'link', `${sectionId}.json`);
  }

  read(): Pair | null {
    if (!existsSync(this.#file)) return null;
    try {
      return pairSchema.parse(JSON.parse(readFileSync(this.#file, 'utf8')));
    } catch {
      throw new Refused('pair-unreadable', `${this.#file} cannot be read: pair the section again.`);
    }
  }

  /** A power cut leaves the old file or the new, never half of one. */
  write(pair: Pair): void {
    const draft = `${this.#file}.new`;
    try {
      mkdirSync(path.dirname(draft), { recursive: true, mode: 0o700 });
      rmSync(draft, { force: true });
      const file = openSync(draft, 'wx', 0o600);
      try {
        writeFileSync(file, JSON.stringify(pair, null, 2));
        fsyncSync(file);
      } finally {
        closeSync(file);
      }
      renameSync(draft, this.#file);
    } catch (error) {
      throw new Refused('pair-not-saved', `The pairing could not be saved: ${messageOf(error)}`);
    }
  }

  remove(): void {
    rmSync(this.#file, { force: true });
  }
}
