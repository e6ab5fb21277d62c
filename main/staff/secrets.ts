/** PINs and recovery codes. Only their salted scrypt hashes are kept. */
import { randomBytes, randomInt, scrypt, timingSafeEqual } from 'node:crypto';

export interface Cost {
  N: number;
  r: number;
  p: number;
}

/** It carries its own cost, so that the usual cost can rise without locking anyone out. */
export interface Hashed extends Cost {
  salt: string;
  hash: string;
}

/** 32 MiB, worked through three times. */
const USUAL_COST: Cost = { N: 2 ** 15, r: 8, p: 3 };

/** On the thread pool, so that no bell waits for it. */
function derive(secret: string, salt: string, { N, r, p }: Cost): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(secret, salt, 32, { N, r, p, maxmem: 256 * N * r }, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

export async function hashed(secret: string, cost = USUAL_COST): Promise<Hashed> {
  const salt = randomBytes(16).toString('base64');
  return { ...cost, salt, hash: (await derive(secret, salt, cost)).toString('base64') };
}

export async function matches(secret: string, kept: Hashed): Promise<boolean> {
  return timingSafeEqual(await derive(secret, kept.salt, kept), Buffer.from(kept.hash, 'base64'));
}

/** No two of these are mistaken for each other in handwriting. */
const CODE_LETTERS = 'ACDEFHJKLMNPRTWXY3479';

/** A recovery code as it is compared, however it was spaced or cased. */
export function bareCode(code: string): string {
  return code.toUpperCase().replace(/[\s-]/g, '');
}

export async function newRecoveryCode(): Promise<{ code: string; kept: Hashed }> {
  const letter = (): string => CODE_LETTERS.charAt(randomInt(CODE_LETTERS.length));
  const group = (): string => Array.from({ length: 4 }, letter).join('');
  const code = Array.from({ length: 4 }, group).join('-');
  return { code, kept: await hashed(bareCode(code)) };
}
